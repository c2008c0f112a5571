import { spawnSync } from "node:child_process";
import { relative } from "node:path";

/**
 * Warns of entries that `git add CORPUS` would pass over without a word. Where git ignores the whole corpus, or
 * there is no git, there is nothing to say.
 */
export function warnOfIgnored(
  corpus: string,
  files: readonly string[],
  warn: (message: string) => void,
): void {
  const inside = files.map((file) => relative(corpus, file)).filter((file) => !file.startsWith(".."));
  if (inside.length === 0) return;
  const { status, stdout } = spawnSync("git", ["check-ignore", "-z", "--stdin"], {
    cwd: corpus,
    input: [".", ...new Set(inside)].join("\0"),
    encoding: "utf8",
    timeout: 10_000,
  });
  const ignored = status === 0 ? stdout.split("\0").slice(0, -1) : [];
  if (ignored.length === 0 || ignored[0] === ".") return;
  const others = ignored.length > 1 ? ` and ${ignored.length - 1} more` : "";
  warn(`git ignores ${ignored[0]}${others} in the corpus ${corpus}: commit with git add --force`);
}
