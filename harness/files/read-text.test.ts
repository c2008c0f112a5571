import { existsSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import test from "ava";
import { execa } from "execa";
import { findProgram, sandbox, testWith } from "../fixtures/cli.ts";
import { readFiles, readText } from "./read-text.ts";

const FASTA = ">one σ\nACGTN\nACG\n>two\nTTGA\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

async function read(t, content, options = {}) {
  const notes = [];
  const text = await readText([sandbox(t).write("input", content)], {
    limit: 1000,
    limitOf: "this test",
    note: (note) => notes.push(note.replace(/\S*input/, "input")),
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
  "# comments": `# made by a tool\n#\n${FASTA.replace(">two", "# between\n>two")}`,
  "a space after the mark": FASTA.replaceAll(">", "> "),
  "groups of bases": ">one\nACG TNA\u00a0CG\n  >two\nTTGA",
  "zeros after the gzip data": Buffer.concat([gzipSync(FASTA), Buffer.alloc(3_000_000)]),
  gzip: gzipSync(FASTA),
  "two gzip members with marks": Buffer.concat([
    gzipSync("\ufeff>one\nACGTNACG"),
    gzipSync("\ufeff>two\nTTGA"),
  ]),
};

for (const [name, content] of Object.entries(SAME_FASTA)) {
  test(`FASTA reads the same with ${name}`, async (t) => {
    const { text, notes } = await read(t, content);
    t.is(text, "ACGTNACGTTGA");
    t.regex(notes.join(), /^read input as FASTA( \(gzip\))?: 2 records, 12 symbols$/);
  });
}

test("a raw file is read exactly, with a note on a mark or a last newline", async (t) => {
  const { text, notes } = await read(t, "\ufeffab\r\n");
  t.is(text, "\xef\xbb\xbfab\r\n");
  t.regex(notes.join(), /byte-order mark.*newline/);
  t.deepEqual(await read(t, gzipSync("a\0b")), {
    text: "a\0b",
    notes: ["read input as raw bytes (gzip): 3 symbols"],
  });
  t.is((await read(t, ">not fasta", { raw: true })).text, ">not fasta");
});

test("bad input names its cause", async (t) => {
  const causes = [
    ["", /is empty/],
    [">only a header\n", /no sequence/],
    [">a\r\nAC\r\nG7\r\n", /line 3 has "7".*--raw/],
    [">a\nACGT>b and words\nACGT\n", /line 2 has ">" in a sequence \(were files joined/],
    [">a\nACGT;ACGT\n", /line 2 has ";"/],
    [">a\nACGT\nEnd of the file\n", /line 3 has words/],
    [">a\n1 acgtacgtac gtac\n", /line 2 has "1"/],
    ["ACGTACGT\n>b\nACGT\n", /from line 2, but a sequence with no header/],
    [`${"some words\n".repeat(11)}>b\nACGT\n`, /from line 12, but other text/],
    ["@a\nACGT\n+\nIII", /FASTQ, but its last record is cut short/],
    ["@a\nACGT\n", /cut short/],
    ["@a\nACGT\n+\nIII\n@b\nAC\n+\nII\n", /line 5 does not give record 1 one quality/],
    ["@a\nACGT\n+\nIIII\nACGT\n", /line 5 should start a record/],
    ["@a\nT0123\n+\nIIII\n", /line 2 has "0"/],
    [Buffer.concat([gzipSync(FASTA), Buffer.alloc(3_000_000), gzipSync(FASTA)]), /more data after them/],
    [Buffer.concat([gzipSync(FASTA), Buffer.from("junk")]), /damaged gzip/],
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

const FASTQ = "@one σ\nACGTNACG\n+\n@>+#;III\n@two\nTTGA\n+two\n+III\n";
const SAME_FASTQ = {
  plain: FASTQ,
  gzip: gzipSync(FASTQ),
  CRLF: FASTQ.replaceAll("\n", "\r\n"),
  "UTF-16": utf16(`\ufeff${FASTQ}`),
  "blank lines and spaces": `\n${FASTQ.replaceAll("\n", " \n\n")}`,
  "wrapped lines and a comment": "# run 7\n@one\nACGT\nnacg\n+\nIIII\n@III\n@two\nTTGA\n+\nIIII",
};

for (const [name, content] of Object.entries(SAME_FASTQ)) {
  test(`FASTQ reads the same with ${name}`, async (t) => {
    const { text, notes } = await read(t, content, { separator: 36 });
    t.is(text, "ACGTNACG$TTGA$");
    t.regex(notes.join(), /^read input as FASTQ( \(gzip\))?: 2 records, 12 symbols$/);
  });
}

test("a title above the records is left out, and that is said", async (t) => {
  t.deepEqual(await read(t, "Proteins of 2024\n\n>p1\nMKVLE\n>p2\nmw*\n"), {
    text: "MKVLEMW*",
    notes: ["read input as FASTA: 2 records, 8 symbols, without the 1 line of title"],
  });
  t.is((await read(t, "Title\n> p1 a kinase\nMKVLEWQRST MKV\n")).text, "MKVLEWQRSTMKV");
  t.is((await read(t, `Reads\n${FASTQ}`)).text, "ACGTNACGTTGA");
});

test("prose and code with a > or an @ are read whole", async (t) => {
  for (const prose of [
    "> To be or not to be\n> that is the question\nsaid the prince",
    "> Will you come\nYes",
    "> Will you come\nno",
    "> one\n> two",
    "> a single quoted line",
    ">quoted\nand then a reply of some words",
    "# Notes\n\n> A warning\n\nMore text.",
    "Dear all,\n> see below\nOK",
    ">>> 1 + 1\n2",
    "@article{key,\n  title = {A}\n}",
    "@@ -1 +1 @@\n-old\n+new",
    "@echo off\ndir",
  ])
    t.is((await read(t, prose)).text, prose);
});

test("other formats are refused by name, also inside gzip, unless --raw is given", async (t) => {
  const formats = [
    ["LOCUS       NC_001416   48502 bp    DNA\r\nORIGIN\r\n        1 gggcggcgac\r\n//", /GenBank.*seqret/],
    ["ID   X56734; SV 1; linear; mRNA; STD; PLN; 1859 BP.\nXX", /EMBL/],
    ["@HD\tVN:1.6\nr\t4\t*", /SAM.*samtools fasta/],
    ["##gff-version 3\n##FASTA\n>a\nACGT", /GFF/],
    [">P1;CRAB\nALPHA CRYSTALLIN\nMDITIHNPLI*", /PIR/],
    ["BAM\x01", /BAM/],
    ["PK\x03\x04", /zip archive.*unzip -p/],
    [gzipSync(gzipSync(FASTA)), /gzip twice/],
  ];
  for (const [content, message] of formats) {
    for (const stored of [content, gzipSync(content)]) await t.throwsAsync(read(t, stored), { message });
    t.is((await read(t, content, { raw: true })).text.length, content.length);
  }
});

for (const [program, pack] of Object.entries({
  xz: "xz -c",
  bzip2: "bzip2 -c",
  zstd: "zstd -c",
  tar: "tar -cz",
})) {
  testWith(program, findProgram(program))(`the command given for ${program} unpacks the text`, async (t) => {
    const box = sandbox(t);
    const shell = execa({ shell: true, cwd: box.directory });
    box.write("text", FASTA);
    await shell(`${pack} text > "it's $& packed"`);
    const { message } = await t.throwsAsync(readText([box.path("it's $& packed")], { limit: 99 }));
    t.regex(message, new RegExp(`${program}.*--raw`));
    t.is((await shell(/`(.*)`/.exec(message)[1])).stdout, FASTA.trimEnd());
  });
}

const READS = "/usr/share/doc/bowtie2/examples/reads/reads_1.fq.gz";

testWith("Debian's bowtie2-examples", existsSync(READS))(
  "real reads give every second line of four",
  async (t) => {
    const { stdout } = await execa({ shell: true })(`gzip -dc ${READS} | awk 'NR % 4 == 2'`);
    t.true((await read(t, readFileSync(READS), { limit: 1e7, separator: 10 })).text === `${stdout}\n`);
  },
);

test("a bgzip file needs its end marker", async (t) => {
  const end = Buffer.from("1f8b08040000000000ff0600424302001b0003000000000000000000", "hex");
  const block = Buffer.concat([end.subarray(0, 18), gzipSync(FASTA).subarray(10)]);
  block.writeUInt16LE(block.length - 1, 16);
  t.regex((await read(t, Buffer.concat([block, end]))).notes[0], /\(bgzip\): 2 records/);
  for (const cut of [block, Buffer.concat([block, end, block])])
    await t.throwsAsync(read(t, cut), { message: /end marker is missing/ });
});

test("a separator ends every record of every file, and progress reaches the total", async (t) => {
  const box = sandbox(t);
  const contents = [">empty\n>a\nAC\n>also empty", "@none\n\n+\n\n@b\nG\n+\nI\n", "raw"];
  const seen = [];
  const { text, readings } = await readFiles(
    contents.map((content, k) => box.write(`${k}`, content)),
    { limit: 11, separator: 0, note() {}, progress: (...counts) => seen.push(counts) },
  );
  t.is(Buffer.from(text).toString(), "\0AC\0\0\0G\0raw");
  t.like(readings, [
    { format: "FASTA", records: 3, symbols: 2 },
    { format: "FASTQ", records: 2, symbols: 1 },
    { format: "raw bytes", records: 0, symbols: 3 },
  ]);
  t.deepEqual(seen.at(-1), [contents.join("").length, contents.join("").length]);
  await t.throwsAsync(read(t, ">a\nACGTn", { separator: 78 }), { message: /line 2 has "n"/ });
});

test("lines and line ends may straddle the chunks that are read", async (t) => {
  const bases = "ACGTTGCAAG".repeat(250_000);
  const long = "h".repeat(1_100_000);
  const contents = [
    `>a\nACGT\n>${long}\n${bases.slice(4)}`,
    `@a\n${bases}\n+\n${"@".repeat(bases.length)}\n`,
    `>a\n${bases.replace(/.{10}/g, "$& ")}`,
    ...["a", "ab", "abc"].map((id) => `>${id}\r\n${bases.replace(/.{10}/g, "$&\r\n")}`),
  ];
  for (const content of contents) t.true((await read(t, content, { limit: 1e7 })).text === bases);
  // The carriage return is the last byte of the first chunk.
  await t.throwsAsync(read(t, `>a\r\n${"A".repeat(2 ** 20 - 5)}\r\n7`, { limit: 1e7 }), {
    message: /line 3 /,
  });
});

test("a text that outgrows the copied buffers keeps its start", async (t) => {
  const content = Buffer.alloc(40_000_000, "abcdefg");
  t.true(content.equals(await readText([sandbox(t).write("long", content)], { limit: 4e9, note() {} })));
});
