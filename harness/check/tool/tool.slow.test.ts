import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { once } from "node:events";
import ava from "ava";
import { execaSync } from "execa";
import {
  cli,
  finding,
  findProgram,
  ONE_WORKER,
  sandbox,
  spawnCli,
  testWith,
  until,
} from "../../fixtures/cli.ts";
import { setUp, withRedis } from "../../fixtures/redis.ts";

const test = testWith("cc", findProgram("cc"));
const built = mkdtempSync(join(tmpdir(), "suffixcheck-test-"));
ava.after.always(() => rmSync(built, { recursive: true }));

function sorter(fault = "") {
  const program = join(built, "sorter");
  if (!existsSync(program)) execaSync("cc", ["-O2", "harness/check/fixtures/sorter.c", "-o", program]);
  return [
    ["--run", `${program} {text} {out} ${fault}`, "--array", "sa={out}.sa", "--array", "bwt={out}.bwt"],
    ["--settings", "length=1..300"],
  ];
}

const PINNED = "base=0 sentinel=smallest bwt=suffixes marker=37 length=1..300 layout=sa:u32le,bwt:u8";

test("a right tool passes under what is inferred, in shards and on a text of one's own", async (t) => {
  const box = sandbox(t);
  const tool = sorter().with(1, ["--settings", "symbols=ACGT length=1..300"]);
  const run = await cli("fuzz", "--cases", "60", "--shard", "2/2", tool, ONE_WORKER, box.flags);
  t.like(run.json.properties[0], { status: "held", cases: 30 });
  t.true(run.stderr.includes(PINNED.replace("length", "symbols=ACGT length")), run.stderr);
  t.is((await cli("verify", "--text", box.write("own", "GATTACA"), tool, ONE_WORKER, box.flags)).exitCode, 0);
});

for (const [fault, kind, message] of [
  ["crash", "crash", /SIGSEGV/],
  ["hang", "hang", /did not end within 1 s/],
  ["missing", "malformed", /wrote no file \{out\}\.sa/],
  ["short", "wrong", /sa\.length: expected 5, got 4/],
  ["torn", "malformed", /19 bytes, which is no whole number of 4-byte entries/],
  ["wrong", "wrong", /sa\(2\): expected 2, got 3/],
])
  test(`a tool's fault "${fault}" is found and shrunk`, async (t) => {
    const found = await finding(t, sandbox(t), "target/queries", sorter(fault), "--timeout", "1s");
    t.like(found, { kind, input: { text: [0, 0, 0, 0] } });
    t.regex(found.message, message);
  });

test("a finding replays by its command, and passes once the tool is mended", async (t) => {
  const box = sandbox(t);
  const { replay, file } = await finding(t, box, sorter("wrong"));
  t.is((await cli(replay, "--jobs", "1", box.flags)).exitCode, 1);
  t.is((await cli("replay", file, sorter(), "--jobs", "1", box.flags)).exitCode, 0);
});

test("scratch files go, even after SIGKILL, and the name of their folder stays text", async (t) => {
  const box = sandbox(t);
  const TMPDIR = box.path("it's $(touch pwned) here");
  mkdirSync(TMPDIR);
  const scratch = () => readdirSync(TMPDIR).filter((name) => name.startsWith("suffixcheck-"));
  const start = (...more) =>
    spawnCli(t, ["fuzz", more, ONE_WORKER, box.flags], { env: { TMPDIR }, cwd: box.directory });
  t.is((await start("--cases", "20", sorter())).exitCode, 0);
  t.deepEqual(scratch(), []);

  const hanging = start("--time", "1h", "--run", "touch started; sleep 100 # {text}", "--array", "sa={out}");
  await until(() => existsSync(box.path("started")), "the tool");
  t.is(scratch().length, 1);
  hanging.kill("SIGKILL");
  await until(() => scratch().length === 0, "the scratch folder to go");
  t.false(existsSync(box.path("pwned")));
});

withRedis("a tool is searched through the queue", async (t) => {
  const { worker, url } = await setUp(t);
  await once(worker(sorter("wrong")).stderr, "data");
  const found = await finding(t, sandbox(t), "target/queries", sorter("wrong"), "--redis", url);
  t.deepEqual(found.input, { text: [0, 0, 0, 0] });
});

testWith("genometools", findProgram("gt"))(
  "gt suffixerator passes, though it is slow on a tandem repeat",
  async (t) => {
    const box = sandbox(t);
    const gt = [
      "--input",
      "fasta",
      "--run",
      "gt suffixerator -db {text} -indexname {out} -dna -suf",
      "--array",
      "sa={out}.suf",
    ];
    const { exitCode, stderr } = await cli("fuzz", "--cases", "100", gt, ONE_WORKER, box.flags);
    t.is(exitCode, 0);
    t.regex(stderr, /base=0 sentinel=largest layout=sa:u64le/);
    const { json } = await cli(
      "verify",
      "--text",
      box.write("tandem", "TG".repeat(400_000)),
      gt,
      ONE_WORKER,
      box.flags,
    );
    t.like(json.properties, [{ skippedCases: 1, counterexamples: [] }]);
    t.regex(json.warnings.join(), /is slow and does not hang/);
  },
);
