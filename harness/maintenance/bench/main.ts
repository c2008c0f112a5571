// npm run bench: suffixcheck and its native peers, taking turns in one run.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Argument, Command } from "commander";
import { integerIn } from "../../cli/options.ts";
import { print, tell } from "../../cli/output.ts";
import { NODE_ARGUMENTS } from "../../installation.ts";
import { columns, formatCount } from "../../report/text.ts";
import type { Figures } from "./job.ts";
import { SYNTHETIC_TEXTS, writeTexts } from "./texts.ts";
import { measureThroughput } from "./throughput.ts";

const PARTS = ["sort", "queries", "throughput", "scaling"];

const command = new Command("bench")
  .addArgument(new Argument("[parts...]", "what to measure (default: all)").choices(PARTS))
  .option("--rounds <count>", "each figure is the median of this many", integerIn(1, 99), 5)
  .option("--smoke", "a hundredth of the size, only to see that the benchmark runs")
  .parse();
const { rounds, smoke } = command.opts<{ rounds: number; smoke?: boolean }>();
const divisor = smoke ? 100 : 1;

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const directory = mkdtempSync(join(tmpdir(), "suffixcheck-bench-"));
process.on("exit", () => rmSync(directory, { recursive: true }));

const figuresOf = (program: string, args: string[]): Figures =>
  JSON.parse(execFileSync(program, args, { encoding: "utf8" })) as Figures;
const ours = (job: string, file: string): Figures =>
  figuresOf(process.execPath, [...NODE_ARGUMENTS, beside("job.ts"), job, file]);

let peersProgram: string | undefined;

function peer(job: string, file: string): Figures {
  if (peersProgram === undefined) {
    peersProgram = join(directory, "peers");
    try {
      execFileSync("c++", [
        "-O3",
        "-march=native",
        "-DNDEBUG",
        "-w",
        beside("peers.cpp"),
        "-lsdsl",
        "-ldivsufsort",
        "-ldivsufsort64",
        "-o",
        peersProgram,
      ]);
    } catch {
      tell("cannot build the peers: install a C++ compiler and Debian's libdivsufsort-dev and libsdsl-dev");
      process.exit(2);
    }
  }
  return figuresOf(peersProgram, [job, file]);
}

function repeat<T>(measure: () => T): T[] {
  return Array.from({ length: rounds }, measure);
}

function median<T>(samples: readonly T[], valueOf: (sample: T) => number): number {
  const values = samples.map(valueOf).sort((a, b) => a - b);
  return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
}

/** A ratio is the median of each round's ratio, so that a slow minute of the machine cancels out. */
function judged<T>(
  samples: readonly T[],
  ratioOf: (sample: T) => number,
  relation: "≤" | "≥",
  target: number,
): string {
  const ratio = median(samples, ratioOf);
  return `${ratio.toFixed(2)} (${relation} ${target}: ${(relation === "≤" ? ratio <= target : ratio >= target) ? "met" : "MISSED"})`;
}

function table(title: string, rows: string[][]): void {
  print(["", title, ...columns(rows, (column) => column > 0)].join("\n"));
}

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

function benchSort(texts: Record<string, string>): void {
  const rows = Object.entries(texts).flatMap(([name, file]) => {
    const n = statSync(file).size;
    const samples = repeat(() => ({
      peer: peer("sort", file),
      sort: ours("sort", file),
      inspect: ours("inspect", file),
    }));
    const seconds = (job: keyof (typeof samples)[0]): string =>
      `${median(samples, (sample) => sample[job].seconds).toFixed(2)} s`;
    const perSymbol = (job: keyof (typeof samples)[0]): string =>
      median(samples, (sample) => sample[job].bytes / n).toFixed(2);
    return [
      [`${name}: libdivsufsort`, seconds("peer"), "", perSymbol("peer")],
      [
        `${name}: suffixArray`,
        seconds("sort"),
        judged(samples, (s) => s.sort.seconds / s.peer.seconds, "≤", 1.5),
        judged(samples, (s) => s.sort.bytes / n, "≤", 6),
      ],
      [
        `${name}: r, z and δ`,
        seconds("inspect"),
        judged(samples, (s) => s.inspect.seconds / s.peer.seconds, "≤", 4),
        perSymbol("inspect"),
      ],
    ];
  });
  table("Suffix sorting and measures", [["", "time", "÷ libdivsufsort", "bytes per symbol"], ...rows]);
}

function benchQueries(texts: Record<string, string>): void {
  const samples = repeat(() => ({ peer: peer("query", texts.DNA), ours: ours("query", texts.DNA) }));
  const rows = Object.entries({ lf: 3, ilf: 3, bwt: 3, sa: 20, isa: 20 }).map(([query, target]) => [
    query,
    `${median(samples, (s) => s.ours[query]).toFixed(0)} ns`,
    megabytes(samples[0].ours[`${query} bytes`]),
    `${median(samples, (s) => s.peer[query]).toFixed(0)} ns`,
    megabytes(samples[0].peer.bytes),
    judged(samples, (s) => s.peer[query] / s.ours[query], "≥", target),
  ]);
  table("Random queries on the DNA text (sdsl's space is one index for all five)", [
    ["", "compressed", "space", "sdsl", "space", "times as fast"],
    ...rows,
  ]);
}

async function benchThroughput(): Promise<void> {
  const samples = await measureThroughput(rounds, 150_000 / divisor);
  const rate = (who: "bare" | "one" | "two"): string =>
    formatCount(Math.round(median(samples, (sample) => sample[who])));
  table("Cases per second", [
    ["bare fast-check", rate("bare"), ""],
    ["one worker, ÷ bare fast-check", rate("one"), judged(samples, (s) => s.one / s.bare, "≥", 0.8)],
    ["two workers, ÷ one", rate("two"), judged(samples, (s) => s.two / s.one, "≥", 1.7)],
  ]);
}

async function benchScaling(texts: Record<string, string>): Promise<void> {
  const tenths = await writeTexts(directory, 10 * divisor);
  const rows = Object.keys(SYNTHETIC_TEXTS).flatMap((name) =>
    Object.entries({
      libdivsufsort: (file: string) => peer("sort", file),
      linear: (file: string) => ours("linear", file),
      compressed: (file: string) => ours("compressed", file),
    }).map(([job, measure]) => {
      const samples = repeat(() => ({ small: measure(tenths[name]), large: measure(texts[name]) }));
      const growth = (figure: string): string =>
        `× ${median(samples, (s) => s.large[figure] / s.small[figure]).toFixed(1)}`;
      return [
        `${name}: ${job}`,
        `${median(samples, (s) => s.large.seconds).toFixed(2)} s`,
        growth("seconds"),
        megabytes(median(samples, (s) => s.large.bytes)),
        growth("bytes"),
      ];
    }),
  );
  table("Building everything, and its growth from a tenth of the length", [
    ["", "time", "growth", "peak memory", "growth"],
    ...rows,
  ]);
}

print(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, median of ${rounds}${smoke ? "; a smoke run, whose figures mean nothing" : ""}`,
);
const wanted = command.args.length > 0 ? command.args : PARTS;
const texts = await writeTexts(directory, divisor);
if (wanted.includes("sort")) benchSort(texts);
if (wanted.includes("queries")) benchQueries(texts);
if (wanted.includes("throughput")) await benchThroughput();
if (wanted.includes("scaling")) await benchScaling(texts);
