import { gzipSync } from "node:zlib";
import test from "ava";
import { sandbox } from "../fixtures/cli.ts";
import { readText } from "./read-text.ts";

const FASTA = ">one σ\nACGTN\nACG\n>two\nTTGA\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

async function read(t, content, options = {}) {
  const notes = [];
  const text = await readText([sandbox(t).write("input", content)], {
    limit: 1000,
    limitOf: "this test",
    note: (note) => notes.push(note),
    ...options,
  });
  return { text: Buffer.from(text).toString("latin1"), notes };
}

const SAME_FASTA = {
  plain: FASTA,
  CRLF: FASTA.replaceAll("\n", "\r\n"),
  "CR alone": FASTA.replaceAll("\n", "\r"),
  "a byte-order mark": `\ufeff${FASTA}`,
  "UTF-16LE": utf16(`\ufeff${FASTA}`),
  "UTF-16BE": utf16(`\ufeff${FASTA}`).swap16(),
  "UTF-16LE without a mark": utf16(FASTA),
  "UTF-16BE without a mark": utf16(FASTA).swap16(),
  "lower case": FASTA.toLowerCase(),
  "blank lines and spaces": `\n \n${FASTA.replaceAll("\n", " \n\n")}`,
  "another width, a comment and no last newline": ";comment\n>one\nA\nCGTNACG\n>two\nTT\nGA",
  gzip: gzipSync(FASTA),
  "two gzip members with marks": Buffer.concat([
    gzipSync("\ufeff>one\nACGTNACG"),
    gzipSync("\ufeff>two\nTTGA"),
  ]),
};

for (const [name, content] of Object.entries(SAME_FASTA)) {
  test(`FASTA reads the same with ${name}`, async (t) =>
    t.deepEqual(await read(t, content), { text: "ACGTNACGTTGA", notes: [] }));
}

test("a raw file is read exactly, with a note on a mark or a last newline", async (t) => {
  const { text, notes } = await read(t, "\ufeffab\r\n");
  t.is(text, "\xef\xbb\xbfab\r\n");
  t.regex(notes.join(), /byte-order mark.*newline/);
  t.deepEqual(await read(t, gzipSync("a\0b")), { text: "a\0b", notes: [] });
  t.regex((await read(t, "A title\n>one\nACGT")).notes.join(), /read as raw bytes/);
  t.is((await read(t, ">not fasta", { raw: true })).text, ">not fasta");
});

test("bad input names its cause", async (t) => {
  const causes = [
    ["", /is empty/],
    [">only a header\n", /no sequence/],
    [">a\r\nAC\r\nG7\r\n", /line 3 has "7".*--raw/],
    [gzipSync(FASTA).subarray(0, 20), /damaged gzip/],
    ["x".repeat(1001), /past 1000 symbols, the limit of this test/],
    [gzipSync(Buffer.alloc(20_000_000)), /past 1000 symbols/],
  ];
  for (const [content, message] of causes) await t.throwsAsync(read(t, content), { message });
  await t.throwsAsync(readText(["no-such-file"], { limit: 9 }), {
    message: "cannot read no-such-file: no such file or directory",
  });
  await t.throwsAsync(readText(["docs"], { limit: 9 }), { message: /is a directory/ });
});

test("the limit counts the bases of FASTA, and not its bytes", async (t) => {
  t.is((await read(t, `>h\n${"A\r\n".repeat(1000)}`)).text.length, 1000);
});
