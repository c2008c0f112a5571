// The inner loop: generate, check, count.
import type { Property } from "../../../properties/toolkit/contract.ts";
import { attemptCheck, failureOf, impatient } from "./attempt.ts";
import { caseNumberAt, CLIMB, drawCase, ENUMERATION } from "../planning/cases.ts";
import { climb } from "../planning/climb.ts";
import { toJson } from "../json.ts";
import { Recorder } from "../records/stats.ts";
import type { Searched, SearchTask, Sighting } from "../tasks.ts";

/** Told before each check which case of the batch it belongs to, and how long it may take. */
export type Heartbeat = (position: number, timeoutMs: number) => void;

/** `stats.cases` says how many of the batch's cases ran. */
export async function runBatch(
  property: Property,
  task: SearchTask,
  fullTimeoutMs: number,
  heartbeat: Heartbeat,
): Promise<Searched> {
  const recorder = new Recorder(task.seed);
  const { domain } = property;
  let sighting: Sighting | undefined;
  for (let k = 0; k < task.count && sighting === undefined; k++) {
    if (k > 0 && task.sliceMs !== undefined && recorder.elapsedMs > task.sliceMs) break;
    const caseNumber = caseNumberAt(task, k);
    const drawn = drawCase(property, task.seed, caseNumber, task.donors);
    let input = drawn.value;
    const timeoutMs = task.known.includes("hang")
      ? impatient(fullTimeoutMs, domain.size(input))
      : fullTimeoutMs;
    const attempt = { observer: recorder, isolated: false, timeoutMs };
    if (task.stream === CLIMB)
      input = await climb(property, task.seed, caseNumber, input, attempt, () => heartbeat(k, timeoutMs));
    else for (const [histogram, bucket] of domain.classesOf(drawn)) recorder.tally(histogram, bucket);

    const size = domain.size(input);
    recorder.beginCase(input, size, caseNumber);
    if (task.stream === ENUMERATION) recorder.stats.enumerated++;
    heartbeat(k, timeoutMs);
    const outcome = attemptCheck(property, input, attempt);
    const difference = outcome instanceof Promise ? await outcome : outcome;
    if (difference === undefined) continue;
    recorder.stats.failingCases++;
    if (task.known.includes(difference.kind)) continue;
    sighting = {
      case: caseNumber,
      input: toJson(input),
      size,
      difference: failureOf(difference),
      history: toJson(difference.withHistory?.()),
    };
  }
  return { stats: recorder.finish(), sighting };
}
