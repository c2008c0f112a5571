import type { Operation } from "../oracle.ts";
import type { Text } from "../text.ts";

/** The number of entries in each array that a target holds whole, as far as it tells. */
export type ArrayLengths = Partial<Record<Operation, number>>;

/** A live outside implementation. It speaks its own conventions, and keeps whatever state it likes. */
export interface Session {
  load(text: Text, timeoutMs: number): Promise<void>;
  /** A query's entry is for the text last loaded, once that query has been asked. */
  readonly arrayLengths: ArrayLengths;
  /** `args` holds the arguments of the queries one after another. A measure has none, and δ two answers. */
  ask(operation: Operation, args: readonly number[], timeoutMs: number): Promise<number[]>;
  /** The end of what it wrote to stderr since the last `load`. */
  stderr(): Promise<string>;
  close(): void;
}

/** The target misbehaved on this text. Its session is of no further use. */
export class TargetFault extends Error {
  constructor(
    readonly kind: "hang" | "crash" | "malformed" | "threw",
    message: string,
    readonly stderr = "",
  ) {
    super(message);
  }
}

/** The target cannot be started at all, which is no finding. */
export class TargetUnavailable extends Error {}

export function excerpt(line: string): string {
  return JSON.stringify(line.length > 80 ? `${line.slice(0, 80)}…` : line);
}

export function answerCount(operation: Operation, argumentCount: number): number {
  if (operation === "delta") return 2;
  return Math.max(1, operation === "lce" || operation === "rmq" ? argumentCount / 2 : argumentCount);
}
