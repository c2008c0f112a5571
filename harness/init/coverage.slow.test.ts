// The recipes of the manual's page on coverage, run as they are printed.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { BIN, cli, findProgram, sandbox, testWith } from "../fixtures/cli.ts";
import { shell } from "./fixtures/adapters.ts";

const RECIPES = [...readFileSync("docs/coverage.md", "utf8").matchAll(/^```sh\n([^]*?)^```/gm)].map(
  ([, code]) =>
    code
      .replace("npx c8", `'${resolve("node_modules/.bin/c8")}'`)
      .replace(
        "npx suffixcheck fuzz",
        `'${process.execPath}' '${BIN}' fuzz --cases 40 --jobs 1 --seed recipes`,
      ),
);

for (const [needs, word, expected] of [
  ["node", "c8", /adapter\.mjs +\| +100 /],
  ["gcov", "gcov", /File 'adapter\.c'\nLines executed:100\.00%/],
  ["llvm-cov", "llvm-cov", /^adapter\.c .* 100\.00% /m],
  ["cc", "-fsanitize=address", /warning: as it exited, .* leaked .* build .*adapter\.c:\d+/],
])
  testWith(needs, findProgram(needs))(`the recipe with ${word} reports on the adapter`, async (t) => {
    const { directory } = sandbox(t);
    for (const language of ["js", "c"]) await cli("init", language, directory);
    const leaky = join(directory, "adapter.c");
    writeFileSync(leaky, readFileSync(leaky, "utf8").replace("free(sa);", ""));
    const recipe = RECIPES.find((code) => code.includes(word));
    t.regex((await shell(`set -e; ${recipe}`, { cwd: directory, all: true })).all, expected);
  });
