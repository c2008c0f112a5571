import { execFileSync } from "node:child_process";
import { truncateSync } from "node:fs";
import test from "ava";
import { sandbox } from "../../fixtures/cli.ts";
import { readCorpus, readEntry, saveEntry } from "./corpus.ts";

const entry = (input) => `{"format":1,"property":"p","input":{"text":${input}}}`;

test("an entry that is too deep, too large or no file is named, and the others are read", (t) => {
  const box = sandbox(t);
  box.write("deep.json", entry("[".repeat(20_000) + "]".repeat(20_000)));
  box.write("lists.json", entry(`[${"[],".repeat(4e6)}0]`));
  box.write("long.json", entry(`[${"0,".repeat(17e6)}0]`));
  truncateSync(box.write("sparse.json", entry("[]")), 200e6);
  execFileSync("mkfifo", [box.path("pipe.json")]);
  const good = box.write("quoted.json", entry(JSON.stringify(`\\"${"[".repeat(100)}`)));
  const warnings = [];
  t.like(
    readCorpus(box.directory, (warning) => warnings.push(warning)),
    [{ file: good }],
  );
  const expected = [
    /deep\.json: it is nested more than 64 deep/,
    /lists\.json: it has more than 4,000,000 lists/,
    /long\.json: it has more than 17,000,000 values/,
    /pipe\.json is not a file/,
    /sparse\.json: it is larger than 128 MB/,
  ];
  for (const [k, pattern] of expected.entries()) t.regex(warnings[k], pattern);
  t.throws(() => readEntry("/dev/zero"), { message: /larger than 128 MB/ });
});

test("an entry that could not be read back is not called saved", (t) => {
  const box = sandbox(t);
  const deep = JSON.parse(entry("[".repeat(70) + "]".repeat(70)));
  t.throws(() => saveEntry(box.path("corpus"), deep, true), { message: /nested/ });
  t.deepEqual(box.files("corpus"), []);
});

test("an entry in a legacy code page is refused with its line and the remedy", (t) => {
  const file = sandbox(t).write("latin.json", Buffer.from(entry('\n"é"'), "latin1"));
  t.throws(() => readEntry(file), {
    message: /latin\.json: line 2 is not valid UTF-8; save the file as UTF-8$/,
  });
});
