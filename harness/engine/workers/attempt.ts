import {
  CannotRun,
  type Attempt,
  type Difference,
  type Observer,
  type Property,
} from "../../../properties/toolkit/contract.ts";
import { messageOf } from "../../errors.ts";
import type { Failure } from "../tasks.ts";

const ignore = (): void => undefined;
export const NO_OBSERVER: Observer = {
  length: ignore,
  tally: ignore,
  bound: ignore,
  point: ignore,
  reached: ignore,
  skip: ignore,
};

const LONGEST_MESSAGE = 2000;

function thrown(error: unknown): Difference {
  if (error instanceof CannotRun) throw error;
  const message = messageOf(error).slice(0, LONGEST_MESSAGE);
  if (/allocation failed/i.test(message)) return { kind: "memory", message: `out of memory: ${message}` };
  return {
    kind: "threw",
    message: `threw: ${message}`,
    stderr: error instanceof Error ? error.stack?.slice(0, LONGEST_MESSAGE) : undefined,
  };
}

/** Runs a check, and turns whatever it throws into a failure. It stays synchronous if the check is. */
export function attemptCheck(
  property: Property,
  input: unknown,
  attempt: Attempt,
): ReturnType<Property["check"]> {
  try {
    const outcome = property.check(input, attempt);
    return outcome instanceof Promise ? outcome.catch(thrown) : outcome;
  } catch (error) {
    return thrown(error);
  }
}

export function differencesIn(difference: Difference | undefined): Difference[] {
  return difference ? [difference, ...(difference.also ?? [])] : [];
}

/** What is stored of a difference. */
export function failureOf({ kind, site, message, query, expected, actual, stderr }: Difference): Failure {
  return { kind, site, message, query, expected, actual, stderr };
}

/** What a shrinker learns of one. */
export type Observed = Failure & Pick<Difference, "detail" | "vague">;

export function observed(difference: Difference): Observed {
  return { ...failureOf(difference), detail: difference.detail, vague: difference.vague };
}

export function hangAfter(timeoutMs: number): Failure {
  return { kind: "hang", message: `no result within ${timeoutMs / 1000} s` };
}

/** Once a hang is known, waiting out the full timeout for each further one would stall the run. */
export function impatient(timeoutMs: number, size: number): number {
  return Math.min(timeoutMs, Math.round(250 + size / 50));
}
