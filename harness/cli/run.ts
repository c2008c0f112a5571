// What verify, fuzz and replay have in common: run a campaign, survive its interruption, and tell of it.
import { randomBytes } from "node:crypto";
import { formatSettings } from "../../oracles/external/settings.ts";
import { Campaign, type CampaignOptions } from "../engine/campaign.ts";
import {
  RECORD_FORMAT,
  VERSIONS,
  type Counterexample,
  type PropertyRecord,
  type RunRecord,
} from "../engine/records/record.ts";
import { Abandoned } from "../engine/tasks.ts";
import { countByStatus, totalStats, withClassCheck } from "../engine/records/verdict.ts";
import { causeOf, messageOf } from "../errors.ts";
import { loadPageRenderer, saveRecord } from "../report/files.ts";
import { formatCounterexample } from "../report/terminal.ts";
import { printable } from "../report/text.ts";
import { warnOfIgnored } from "./git-ignored.ts";
import type { RunOptions } from "./options.ts";
import { EXIT, STOP_SIGNALS, streamsAreJoined, tell } from "./output.ts";
import { Progress, statusLine } from "./progress.ts";
import { exitStatusOf, publish } from "./publish.ts";
import { replayArguments } from "./replay-command.ts";
import { DEFAULT_CORPUS } from "./saved-cases.ts";
import { variantOf, type Workbench } from "./workbench.ts";

/** So that even a killed campaign leaves a record. */
const CHECKPOINT_MS = 60_000;

/** Says each warning once, and keeps it for the record. */
export class Warnings {
  readonly all = new Set<string>();

  readonly warn = (message: string): void => {
    if (!this.all.has(message)) tell(`warning: ${message}`);
    this.all.add(message);
  };
}

export interface Job extends Pick<
  CampaignOptions,
  "seed" | "properties" | "executor" | "plan" | "entries" | "donors"
> {
  readonly command: RunRecord["command"];
  readonly given: RunOptions;
  readonly workbench: Workbench;
  readonly warnings: Warnings;
  readonly settings: Pick<RunRecord["settings"], "patterns" | "cases" | "timeMs" | "shard">;
  /** Properties that are known beforehand not to run. */
  readonly skipped?: readonly PropertyRecord[];
  /** Asked at the end. Workers that come and go may have left much of the time unused. */
  readonly searchedEnough?: () => boolean;
}

/** The summary will show a finding in full, and who reads both streams should not see it twice. */
function announcement(id: string, found: Counterexample, { json }: RunOptions): string {
  if (json || !streamsAreJoined()) return [`found in ${id}:`, ...formatCounterexample(found)].join("\n");
  return `found a failure of ${id}${found.file === undefined ? "" : `, saved as ${printable(found.file)}`}`;
}

function recordMaker(
  job: Job,
  campaign: Campaign,
  elapsedMs: () => number,
): (interrupted: boolean) => RunRecord {
  const { command, seed, given, workbench, properties } = job;
  const target = workbench.options.target;
  const classes = new Map(
    properties
      .flatMap(({ domain, skip }) => (skip ? [] : domain.classes))
      .map((name) => [name.join(), [name[0], name[1]] as [string, string]]),
  );
  const fixed = {
    format: RECORD_FORMAT,
    id: randomBytes(6).toString("hex"),
    command,
    seed,
    startedAt: new Date().toISOString(),
    versions: VERSIONS,
    settings: { ...job.settings, oracle: given.oracle, subject: target && formatSettings(target.settings) },
  } as const;
  return (interrupted) => ({
    ...fixed,
    elapsedMs: elapsedMs(),
    interrupted,
    warnings: [...job.warnings.all],
    declaredClasses: [...classes.values()],
    properties: [...campaign.records(), ...(job.skipped ?? [])],
  });
}

export async function runJob(job: Job): Promise<number> {
  const { given, executor, plan, warnings } = job;
  job.workbench.cuts.forEach(warnings.warn);
  const started = performance.now();
  const elapsedMs = (): number => Math.round(performance.now() - started);
  const corpus = given.corpus ?? DEFAULT_CORPUS;
  const { inferred } = job.workbench;
  const pinned = { ...given, settings: inferred?.pinned };
  const campaign = new Campaign({
    ...job,
    variant: variantOf(given),
    corpus,
    bail: given.bail ?? false,
    warn: warnings.warn,
    elapsedMs,
    byValue: given.text !== undefined,
    replayArguments: (property, source) => replayArguments(pinned, job.seed, property, source),
    onFinding(property, counterexample) {
      if (job.command === "fuzz" && !property.erratum)
        progress.say(announcement(property.id, counterexample, given));
    },
  });
  const snapshot = recordMaker(job, campaign, elapsedMs);
  const progress = new Progress(() => ({
    fraction: plan?.progress() ?? 0,
    status: statusLine(snapshot(false), [...(executor.shrinking?.values() ?? [])]),
  }));
  const checkpoints = setInterval(() => {
    try {
      saveRecord(given.reports, snapshot(true));
    } catch (error) {
      warnings.warn(`cannot write to ${given.reports}: ${causeOf(error)}`);
    }
  }, CHECKPOINT_MS);

  // In a clone, Ctrl-C also ends the compiler that tsx would need for loading this afterwards.
  setTimeout(() => void loadPageRenderer().catch(() => undefined), 8000).unref();

  let ending = "done" as "done" | "signal" | "error";
  const interrupt = (): void => {
    ending = "signal";
    void executor.close();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
  if (job.command === "fuzz") progress.say(`seed ${printable(job.seed)}`);
  try {
    await campaign.run();
    if (job.searchedEnough?.() === false) ending = "error";
  } catch (error) {
    if (!(error instanceof Abandoned)) {
      ending = "error";
      warnings.warn(`the run could not go on: ${messageOf(error)}`);
    }
  }
  clearInterval(checkpoints);
  progress.stop();
  await executor.close();
  executor.remarks?.forEach((remark) => warnings.warn(remark));
  job.workbench.catalogues.close();

  const findings = campaign.records().flatMap(({ counterexamples }) => counterexamples);
  warnOfIgnored(
    corpus,
    [...findings, ...job.entries].flatMap(({ file }) => file ?? []),
    warnings.warn,
  );
  if (inferred?.doubt !== undefined && ending === "done" && findings.length === 0) {
    ending = "error";
    warnings.warn(`no case failed, but ${inferred.doubt}`);
  }
  const record = withClassCheck(snapshot(ending !== "done"));
  const written = await publish(record, given);
  if (ending === "signal") return EXIT.interrupted;
  // A shard may get no case, and a corpus may be empty. Otherwise a run that checked nothing is not green.
  const idle =
    plan !== undefined &&
    totalStats(record).cases === 0 &&
    (job.settings.shard === undefined || job.settings.timeMs !== undefined);
  if (idle && ending === "done" && countByStatus(record).failed === 0) tell("no case ran");
  return exitStatusOf(record, written && ending === "done" && !idle);
}
