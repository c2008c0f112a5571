import { writeFileSync } from "node:fs";
import test from "ava";
import { openCatalogue } from "../catalogue.ts";
import { cli, readJson, sandbox } from "../fixtures/cli.ts";
import { makesSameInput, replayArguments } from "./replay-command.ts";

test.serial("a printed replay notices another input, and points to the corpus entry", async (t) => {
  const box = sandbox(t);
  const { json } = await cli("verify", "erratum/phi-wrap", "--jobs", "1", "--json", box.flags);
  const [{ replay, file }] = json.properties[0].counterexamples;
  const run = (args) => cli(args, "--json", "--reports", box.path("reports"));
  t.like((await run(replay)).json, { warnings: [], properties: [{ status: "refuted" }] });

  // As if the generators had changed: the case is now an input that passes.
  const stale = replay.with(replay.indexOf("--case") + 1, "0");
  const { exitCode, stderr } = await run(stale);
  t.is(exitCode, 2);
  t.regex(stderr, /no longer the input that failed; replay its corpus entry: /);
  t.true(stderr.endsWith(` replay ${file}\n`));
  t.regex(
    (await run([...stale, "--corpus", box.path("none")])).stderr,
    /\w{8}….json\), which is not in this/,
  );

  const entry = readJson(file);
  writeFileSync(file, JSON.stringify({ ...entry, versions: { ...entry.versions, suffixcheck: "0.1.0" } }));
  const old = await run(replay.toSpliced(replay.indexOf("--digest"), 2));
  t.is(old.json.properties[0].status, "refuted");
  t.regex(old.stderr, /failed under other versions.* replay .*\.json/);
});

test("a climb is replayed from its entry, and without one its digest is of where it starts", (t) => {
  const property = openCatalogue({}, {}).properties.find(({ climbs }) => climbs);
  const printed = (entry) => replayArguments({}, "s", property, { case: 18, input: { text: [9] }, entry });
  t.deepEqual(printed("corpus/a.json"), ["replay", "corpus/a.json"]);
  const digest = printed(undefined).at(-1);
  t.true(makesSameInput(digest, { property, seed: "s", number: 18 }, []));
  t.false(makesSameInput(digest, { property, seed: "t", number: 18 }, []));
});
