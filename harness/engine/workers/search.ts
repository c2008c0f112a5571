// The inner loop: generate, check, count.
import {
  signatureOf,
  type Attempt,
  type Difference,
  type Property,
} from "../../../properties/toolkit/contract.ts";
import { digestOf } from "../digest.ts";
import { toJson } from "../json.ts";
import { caseNumberAt, CLIMB, drawCase, ENUMERATION } from "../planning/cases.ts";
import { climb } from "../planning/climb.ts";
import { Recorder } from "../records/stats.ts";
import type { Searched, SearchTask, Sighting } from "../tasks.ts";
import { attemptCheck, differencesIn, failureOf, impatient, NO_OBSERVER } from "./attempt.ts";
import type { Passed } from "./passed.ts";

/** Told before each check which case of the batch it belongs to, and how long it may take. */
export type Heartbeat = (position: number, timeoutMs: number) => void;

/** Where a case takes longer than this, the other workers are told which inputs passed. */
const SLOW_CASE_MS = 5;

/** The failures that are not yet known. A new hang that was given little time gets all of it before it counts. */
async function newAmong(
  difference: Difference,
  property: Property,
  input: unknown,
  attempt: Attempt,
  task: SearchTask,
  fullTimeoutMs: number,
): Promise<Difference[]> {
  const unknown = (found: Difference | undefined): Difference[] =>
    differencesIn(found).filter((one) => !task.known.includes(signatureOf(one)));
  const fresh = unknown(difference);
  if (attempt.timeoutMs === fullTimeoutMs || fresh.every(({ kind }) => kind !== "hang")) return fresh;
  return unknown(
    await attemptCheck(property, input, { ...attempt, observer: NO_OBSERVER, timeoutMs: fullTimeoutMs }),
  );
}

/** `stats.cases` says how many of the batch's cases ran. */
export async function runBatch(
  property: Property,
  task: SearchTask,
  fullTimeoutMs: number,
  heartbeat: Heartbeat,
  memory: Passed,
): Promise<Searched> {
  const recorder = new Recorder(task.seed);
  const { domain } = property;
  const { stats } = recorder;
  const hangIsKnown = task.known.some((signature) => signature.startsWith("hang"));
  const passed: number[] = [];
  for (const digest of task.passed ?? []) memory.add(digest);
  let sightings: Sighting[] = [];
  for (let k = 0; k < task.count && sightings.length === 0; k++) {
    if (k > 0 && task.sliceMs !== undefined && recorder.elapsedMs > task.sliceMs) break;
    const caseNumber = caseNumberAt(task, k);
    const drawn = drawCase(property, task.seed, caseNumber, task.donors);
    let input = drawn.value;
    const timeoutMs = hangIsKnown ? impatient(fullTimeoutMs, domain.size(input)) : fullTimeoutMs;
    const digest = property.avoidsRepeats ? digestOf(input, property.id) : undefined;
    const passedBefore = digest !== undefined && memory.has(digest);
    const attempt = { observer: recorder, isolated: false, timeoutMs, passedBefore };
    if (task.stream === CLIMB)
      input = await climb(property, task.seed, caseNumber, input, attempt, () => heartbeat(k, timeoutMs));
    else for (const [histogram, bucket] of domain.classesOf(drawn)) recorder.tally(histogram, bucket);

    const [size, skippedBefore] = [domain.size(input), stats.skippedCases];
    recorder.beginCase(input, size, caseNumber);
    if (task.stream === ENUMERATION) stats.enumerated++;
    if (passedBefore) recorder.repeat();
    heartbeat(k, timeoutMs);
    const outcome = attemptCheck(property, input, attempt);
    const difference = outcome instanceof Promise ? await outcome : outcome;
    if (difference === undefined) {
      if (digest === undefined || passedBefore || stats.skippedCases !== skippedBefore) continue;
      memory.add(digest);
      passed.push(digest);
      continue;
    }
    stats.failingCases++;
    sightings = (await newAmong(difference, property, input, attempt, task, fullTimeoutMs)).map((one) => ({
      case: caseNumber,
      input: toJson(input),
      size,
      difference: failureOf(one),
      history: toJson(one.withHistory?.()),
    }));
  }
  const slow = recorder.elapsedMs > SLOW_CASE_MS * passed.length;
  return {
    stats: recorder.finish(),
    sighting: sightings.at(0),
    others: sightings.slice(1),
    passed: slow ? passed : [],
  };
}
