// One text put to a target, step by step. A step that fails, even by a crash, does not keep the others from running.
import { readCrashReport } from "../../oracles/external/crash-report.ts";
import {
  TargetFault,
  TargetUnavailable,
  type ArrayLengths,
  type Session,
} from "../../oracles/external/session.ts";
import type { Text } from "../../oracles/text.ts";
import { MAX_GENERATED_LENGTH } from "../generators/domain.ts";
import { CannotRun, type Difference, type Observer } from "../toolkit/contract.ts";
import { differenceOf } from "../toolkit/expect.ts";
import type { Subject } from "./subject.ts";

const STDERR_SHOWN = 2000;

/** A target that has taken the text. */
export interface Loaded {
  readonly session: Session;
  readonly lengths: ArrayLengths;
  /** For one request, and for one that does work on the whole text. */
  readonly timeoutMs: number;
  readonly wholeTimeoutMs: number;
}

export interface Step {
  /** The query. It is the first word of the site of any failure. */
  readonly name: string;
  run(loaded: Loaded): Promise<Difference | undefined>;
}

export const stepAt = (site: string): string => site.split(" ")[0];

/** `query` is the one question that was asked, if that is known. */
export function faultIn({ kind, request, problem, stderr }: TargetFault, query?: string): Difference {
  const died = kind === "crash" || kind === "threw";
  const report = died ? readCrashReport(stderr) : undefined;
  const place = report?.site ?? (kind === "crash" ? /SIG\w+|status \d+/.exec(problem)?.[0] : undefined);
  return {
    kind,
    site: place === undefined ? request : `${request} ${place}`,
    message: `${query ?? request}: ${problem}`,
    query,
    stderr:
      report?.lines.map((line) => line.slice(0, 300)).join("\n") ??
      (stderr.slice(-STDERR_SHOWN) || undefined),
  };
}

function differenceFrom(error: unknown): Difference {
  if (error instanceof TargetUnavailable) throw new CannotRun(error.message);
  return error instanceof TargetFault ? faultIn(error) : differenceOf(error);
}

/** The time allowed grows in step with a text beyond the usual lengths. */
function timeoutFor(n: number, timeoutMs: number): number {
  return Math.min(2 ** 31 - 1, Math.round(timeoutMs * Math.max(1, n / MAX_GENERATED_LENGTH)));
}

/**
 * Every failure, one for each step at most. With no steps, the text is only loaded. With `wholeOnly`, it
 * counts as skipped unless the target holds a whole array for each step.
 */
export async function examine(
  subject: Subject,
  text: Text,
  steps: readonly Step[],
  timeoutMs: number,
  wholeOnly = false,
): Promise<Difference[] | "skip"> {
  const found: Difference[] = [];
  const wholeTimeoutMs = timeoutFor(text.length, timeoutMs);
  const waiting = [...steps];
  do {
    const { session, earlier } = await subject.sessionFor(text);
    const withHistory = earlier && (() => ({ text, earlier: earlier() }));
    let lengths: ArrayLengths | "skip";
    try {
      lengths = await session.load(text, wholeTimeoutMs);
    } catch (error) {
      subject.restart();
      return [...found, { ...differenceFrom(error), withHistory }];
    }
    if (lengths === "skip" || (wholeOnly && !steps.every(({ name }) => name in lengths)))
      return found.length > 0 ? found : "skip";
    for (let step, alive = true; alive && (step = waiting.shift());) {
      const difference = await step
        .run({ session, lengths, timeoutMs, wholeTimeoutMs })
        .catch(differenceFrom);
      if (difference === undefined) continue;
      alive = difference.kind === "wrong";
      if (!alive) subject.restart();
      const stderr = alive ? (await session.stderr()).slice(-STDERR_SHOWN) || undefined : difference.stderr;
      found.push({ site: step.name, ...difference, stderr, withHistory });
    }
  } while (waiting.length > 0);
  return found;
}

/** What `examine` found, as the result of a check. */
export function outcomeOf(found: Difference[] | "skip", observer: Observer): Difference | undefined {
  if (found === "skip") observer.skip();
  return found === "skip" || found.length === 0 ? undefined : { ...found[0], also: found.slice(1) };
}
