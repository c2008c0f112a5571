// Makes one-token edits to the oracles and gadgets, and tells which of them `verify` does not notice.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";
import { Command } from "commander";
import { integerIn } from "../../cli/options.ts";
import { writeWhole } from "../../files/write-whole.ts";
import { PACKAGE_ROOT } from "../../installation.ts";
import { allEdits, editable, scheduleFor, type Baseline } from "./choose.ts";
import { applyEdit, type Edit } from "./edits.ts";
import { readSources, Scratch } from "./scratch.ts";
import { withTrace } from "./trace.ts";
import type { Schedule, Trial } from "./trial.ts";

interface Journal {
  /** Of the sources. A journal of other sources is not resumed. */
  readonly digest: string;
  baseline?: Baseline;
  /** By edit: what rejected it, or null if it survived. */
  readonly outcomes: Partial<Record<string, string | null>>;
}

const program = new Command("npm run mutate --")
  .argument("[edits...]", "try only the edits whose names start like these, such as a file or a survivor")
  .option("--count <count>", "how many edits to try", integerIn(1, 100_000), 120)
  .option("--jobs <count>", "edits to try at once", integerIn(1, 256), availableParallelism())
  .option("--seed <string>", "which edits", "mutate")
  .option("--journal <file>", "the outcomes so far, from which a run resumes", "reports/mutation.json")
  .parse();
const options = program.opts<{ count: number; jobs: number; seed: string; journal: string }>();

const sources = readSources(PACKAGE_ROOT);
const edits = allEdits(sources, options.seed)
  .filter(({ id }) => program.args.length === 0 || program.args.some((start) => id.startsWith(start)))
  .slice(0, options.count);
if (edits.length === 0)
  program.error(`no edit's name starts with ${program.args.join(" or ")}`, { exitCode: 2 });

function openJournal(): Journal {
  const digest = createHash("sha256")
    .update(JSON.stringify([...sources]))
    .digest("hex");
  const saved = existsSync(options.journal) && (JSON.parse(readFileSync(options.journal, "utf8")) as Journal);
  return saved && saved.digest === digest ? saved : { digest, outcomes: {} };
}

const journal = openJournal();
const scratches = Array.from(
  { length: Math.min(options.jobs, edits.length) },
  () => new Scratch(PACKAGE_ROOT, sources),
);
const stop = new AbortController();
process.on("exit", () => {
  stop.abort();
  for (const scratch of scratches) scratch.remove();
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

async function runTrial(scratch: Scratch, schedule?: Schedule): Promise<Trial> {
  const args = [scratch.pathOf("harness/maintenance/mutation/trial.ts")];
  if (schedule) args.push(JSON.stringify(schedule));
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    maxBuffer: 2 ** 26,
    signal: stop.signal,
  });
  return JSON.parse(stdout) as Trial;
}

async function runBaseline(scratch: Scratch): Promise<Baseline> {
  const names: string[] = [];
  const traced = new Map(editable(sources).map(([file, source]) => [file, withTrace(file, source, names)]));
  return { ...(await scratch.withChanges(traced, () => runTrial(scratch))), names };
}

/** V8 aborts on some failed allocations, which `verify` reports as a crash. Any other early end is no verdict. */
function asCrash(error: unknown): Trial {
  const { signal } = error as { signal?: string };
  if (signal !== "SIGABRT" && signal !== "SIGTRAP") throw error;
  return { held: [], failed: { id: "a check", message: `crashes with ${signal}` } };
}

async function outcomeOf(scratch: Scratch, edit: Edit, baseline: Baseline): Promise<string | null> {
  const changed = new Map([[edit.file, applyEdit(sources.get(edit.file) as string, edit)]]);
  const { failed } = await scratch.withChanges(changed, () =>
    runTrial(scratch, scheduleFor(edit, baseline)).catch(asCrash),
  );
  return failed ? `${failed.id}: ${failed.message.slice(0, 80)}` : null;
}

const describe = ({ id, before, after }: Edit): string =>
  `${id}  ${before.replace(/\s+/g, " ").slice(0, 60)} → ${after}`;

const baseline = (journal.baseline ??= await runBaseline(scratches[0]));
if (baseline.failed)
  program.error(`${baseline.failed.id} fails with no edit: ${baseline.failed.message}`, { exitCode: 2 });
const waiting = edits.filter(({ id }) => !(id in journal.outcomes));
await Promise.all(
  scratches.map(async (scratch) => {
    for (let edit = waiting.shift(); edit; edit = waiting.shift()) {
      const outcome = await outcomeOf(scratch, edit, baseline);
      journal.outcomes[edit.id] = outcome;
      writeWhole(options.journal, JSON.stringify(journal));
      console.log(`${describe(edit)}\n    ${outcome ?? "SURVIVED"}`);
    }
  }),
);
const survivors = edits.filter(({ id }) => journal.outcomes[id] === null);
console.log(`\n${edits.length - survivors.length} of ${edits.length} edits were rejected.`);
for (const edit of survivors) console.log(`survived: ${describe(edit)}`);
