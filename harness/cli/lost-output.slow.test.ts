import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, renameSync } from "node:fs";
import test from "ava";
import { execa } from "execa";
import { BIN, cli, finding, ONE_WORKER, sandbox, spawnCli, target, testWith } from "../fixtures/cli.ts";

/** Under a limit on file sizes, tsx and V8 would leave cut files of their own. */
const env = { TSX_DISABLE_CACHE: "1", NODE_V8_COVERAGE: "" };

const inShell = (box, script, ...args) =>
  execa("sh", ["-c", script, "sh", process.execPath, BIN, ...args.flat()], {
    cwd: box.directory,
    reject: false,
    env,
  });

test.serial("a short write leaves no cut file, and is never called saved", async (t) => {
  const box = sandbox(t);
  const args = ["verify", "erratum/phi-wrap", "--seed", "s".repeat(1100), "--jobs", "1", box.flags];
  const { exitCode, stdout, stderr } = await inShell(box, 'ulimit -f 1; exec "$@"', ...args);
  t.is(exitCode, 2);
  t.regex(stderr, /cannot write to the corpus .*larger than the system allows[^]*cannot write to .*reports/);
  t.notRegex(stdout, /^ *saved +\S+\.json/m);
  t.deepEqual([readdirSync(box.path("reports")), readdirSync(box.path("corpus/erratum/phi-wrap"))], [[], []]);
});

test.serial("stdout that takes only part of the output gives status 2", async (t) => {
  const script = 'ulimit -f 1; exec "$@" > out';
  t.like(await inShell(sandbox(t), script, "gadget", "pred-to-phi", "1,2,3,4,5,6,7,8,9,10,11"), {
    exitCode: 2,
    stderr: "suffixcheck: cannot write to stdout: the file would be larger than the system allows",
  });
});

testWith("/dev/full", existsSync("/dev/full"))("so does a full device", async (t) => {
  t.like(await inShell(sandbox(t), 'exec "$@" > /dev/full', "--version"), {
    exitCode: 2,
    stderr: "suffixcheck: cannot write to stdout: no space left on the device",
  });
});

test.serial("a finding is printed once where stdout and stderr are joined", async (t) => {
  const box = sandbox(t);
  const args = ["fuzz", "--target", target("signed"), "--bail", "--jobs", "1", "--seed", "s", box.flags];
  const { stdout } = await execa(
    "sh",
    ["-c", 'exec "$@" 2>&1', "sh", process.execPath, BIN, ...args.flat()],
    { reject: false },
  );
  t.regex(stdout, /^found a failure of target\/queries, saved as /m);
  t.is(stdout.match(/^ +replay /gm).length, 1);
});

test.serial("serve ends without a word when its stdout is closed", async (t) => {
  const child = spawnCli(t, ["serve"], { timeout: 60_000, buffer: { stdout: false } });
  await once(child.stdout, "data");
  await once(child.stdout.destroy(), "close");
  child.stdin.write("text 1 0\n");
  t.like(await child, { exitCode: 0, stderr: "" });
});

test.serial("git adds a target's finding, and an entry that it ignores is pointed out", async (t) => {
  const box = sandbox(t);
  const git = (...args) => execa("git", args, { cwd: box.directory });
  await git("init");
  box.write(".gitignore", "target/\n");
  const subject = ["--target", target("signed")];
  await finding(t, box, subject);
  await git("add", "corpus");
  t.regex((await git("ls-files")).stdout, /^corpus\/targets\/queries\/\w+\.json$/);

  // Where 0.1.0 put it.
  mkdirSync(box.path("corpus/target"));
  renameSync(box.path("corpus/targets/queries"), box.path("corpus/target/queries"));
  const { exitCode, json } = await cli("replay", subject, ONE_WORKER, box.flags);
  t.is(exitCode, 1);
  t.regex(json.warnings.join(), /git ignores target\/queries\/\w+\.json in the corpus/);
});
