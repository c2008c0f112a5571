import { existsSync, statSync } from "node:fs";
import type { Property } from "../../properties/toolkit/contract.ts";
import { placeOf } from "../engine/planning/cases.ts";
import { donorOf, readCorpus, readEntry, type StoredEntry } from "../engine/findings/corpus.ts";
import { LocalExecutor } from "../engine/workers/executor.ts";
import { VERSIONS, type PropertyRecord } from "../engine/records/record.ts";
import { InlineRunner } from "../engine/workers/runner.ts";
import { batchOfCase, SinglePlan } from "../engine/planning/single-plan.ts";
import { emptyStats } from "../engine/records/stats.ts";
import type { Donor, Executor } from "../engine/tasks.ts";
import { messageOf, UsageError } from "../errors.ts";
import type { RunOptions } from "./options.ts";
import { EXIT } from "./output.ts";
import { adviceFor, entryOfCase, makesSameInput, type Case } from "./replay-command.ts";
import { runJob, Warnings } from "./run.ts";
import { casesToReplay, isForTarget, obstacleTo, readSavedCases, type SavedCase } from "./saved-cases.ts";
import { openWorkbench, variantOf, type Workbench } from "./workbench.ts";

export interface ReplayOptions extends RunOptions {
  case?: number;
  digest?: string;
}

const NEEDS_TARGET =
  "it was found in an outside implementation: name that again with --target, --module or --run";

/** This process, where a debugger can follow. Only a case that would take the process with it goes to a worker. */
async function executorFor(
  workbench: Workbench,
  property: Property,
  caseNumber: number,
  seed: string,
  donors: Donor[],
  given: RunOptions,
): Promise<Executor> {
  const inline = new LocalExecutor(
    [new InlineRunner(workbench.catalogues)],
    workbench.catalogues,
    workbench.timeoutMs,
  );
  if (property.timesItself) return inline;
  const isolated = workbench.localExecutor(1);
  const { stream, from } = batchOfCase(property, caseNumber);
  const { sighting } = await isolated.run({
    type: "search",
    property: property.id,
    variant: variantOf(given),
    seed,
    stream,
    from,
    count: 1,
    stride: 1,
    known: [],
    donors,
  });
  if (["hang", "crash", "memory"].includes(sighting?.difference.kind ?? "")) return isolated;
  await isolated.close();
  return inline;
}

/** Refuses a case that would not be the input that failed. Returns the corpus entry that it is made from, if any. */
function checkCase(one: Case, given: ReplayOptions, { warn }: Warnings): Donor[] {
  const { digest } = given;
  const { tag } = placeOf(one.number);
  const saved = readSavedCases(given.corpus, warn);
  const donors =
    tag === 0
      ? []
      : saved
          .map(donorOf)
          .filter((donor) => donor.tag === tag)
          .slice(0, 1);
  const advice = adviceFor(one, saved, given);
  if (tag !== 0 && donors.length === 0)
    throw new UsageError(
      `case ${one.number} is made from a corpus entry that is not in this corpus; ${advice}`,
    );
  if (digest !== undefined && !makesSameInput(digest, one, donors))
    throw new UsageError(
      `the generators have changed, and case ${one.number} is no longer the input that failed; ${advice}`,
    );
  const then = entryOfCase(one, saved)?.entry.versions ?? VERSIONS;
  if (
    digest === undefined &&
    (then.suffixcheck !== VERSIONS.suffixcheck || then.fastCheck !== VERSIONS.fastCheck)
  )
    warn(
      `case ${one.number} failed under other versions, and may now be another input; to be sure, ${advice}`,
    );
  return donors;
}

async function replayCase(names: string[], caseNumber: number, given: ReplayOptions): Promise<number> {
  const { seed } = given;
  if (names.length !== 1 || seed === undefined)
    throw new UsageError("replaying a case takes one property, --seed and --case");
  const workbench = await openWorkbench(given);
  if (names[0].startsWith("target/") && workbench.options.target === undefined)
    throw new UsageError(`${names[0]}: ${NEEDS_TARGET}`);
  const property = workbench.catalogues.find(names[0], variantOf(given));
  if (property.skip) throw new UsageError(`${property.id} cannot run: ${property.skip}`);
  const warnings = new Warnings();
  const donors = checkCase({ property, seed, number: caseNumber }, given, warnings);
  return runJob({
    command: "replay",
    given,
    workbench,
    warnings,
    seed,
    donors,
    properties: [property],
    entries: [],
    settings: { patterns: names },
    executor: await executorFor(workbench, property, caseNumber, seed, donors, given),
    plan: new SinglePlan(property, caseNumber),
  });
}

function readNamed(paths: readonly string[], complain: (message: string) => void): SavedCase[] {
  const stored = paths.flatMap((path) => {
    try {
      return statSync(path, { throwIfNoEntry: false })?.isDirectory()
        ? readCorpus(path, complain)
        : [readEntry(path)];
    } catch (error) {
      complain(messageOf(error));
      return [];
    }
  });
  return stored.map((one) => ({ ...one, own: false }));
}

function skippedRecords(saved: readonly StoredEntry[]): PropertyRecord[] {
  return [...new Set(saved.map(({ entry }) => entry.property))].map((id) => ({
    ...emptyStats(),
    id,
    statement: "",
    labels: [],
    status: "skipped",
    reason: NEEDS_TARGET,
    replayed: 0,
    counterexamples: [],
  }));
}

async function replayFiles(paths: string[], given: ReplayOptions): Promise<number> {
  if (paths.length === 0 && given.corpus !== undefined && !existsSync(given.corpus))
    throw new UsageError(`the corpus ${given.corpus} does not exist`);
  const workbench = await openWorkbench(given);
  const {
    catalogues,
    options: { target },
  } = workbench;
  const variant = variantOf(given);
  const warnings = new Warnings();
  // A named file that cannot run is bad input. The others still replay.
  const problems: string[] = [];
  const saved =
    paths.length === 0
      ? readSavedCases(given.corpus, warnings.warn)
      : readNamed(paths, (problem) => problems.push(problem));
  const usable = saved.filter((stored) => {
    if (paths.length === 0) return true;
    const problem =
      isForTarget(stored) && !target
        ? `${stored.file}: ${NEEDS_TARGET}`
        : obstacleTo(stored, catalogues, variant);
    return problem === undefined || !problems.push(problem);
  });
  if (paths.length > 0 && usable.length === 0)
    throw new UsageError(problems.join("; ") || `there is no corpus entry in ${paths.join(", ")}`);
  problems.forEach(warnings.warn);

  const all = catalogues.of(variant).properties;
  const entries = casesToReplay(usable, all, catalogues, variant, warnings.warn);
  const skipped = target ? [] : skippedRecords(usable.filter(isForTarget));
  // An empty corpus is green. One whose entries all stayed unchecked is not.
  const stuck = entries.length === 0 && (warnings.all.size > 0 || skipped.length > 0);
  if (stuck) warnings.warn("none of the saved cases could be replayed");
  const status = await runJob({
    command: "replay",
    given,
    workbench,
    warnings,
    entries,
    donors: [],
    plan: undefined,
    settings: { patterns: paths },
    seed: given.seed ?? "none",
    properties: all.filter(({ id }) => entries.some(({ entry }) => entry.property === id)),
    skipped,
    executor: workbench.localExecutor(),
  });
  return status === EXIT.ok && (stuck || problems.length > 0) ? EXIT.usage : status;
}

export function replay(names: string[], given: ReplayOptions): Promise<number> {
  if (given.case !== undefined) return replayCase(names, given.case, given);
  if (given.digest !== undefined) throw new UsageError("--digest needs --seed and --case");
  if (given.seed !== undefined && names.length === 1 && !statSync(names[0], { throwIfNoEntry: false }))
    throw new UsageError("replaying a case needs --case as well as --seed");
  return replayFiles(names, given);
}
