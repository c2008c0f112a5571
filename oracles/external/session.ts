import type { Answer, Arguments } from "../questions/question.ts";
import type { QuestionName } from "../questions/table.ts";
import type { Text } from "../text.ts";

/** The number of entries in each array that a target holds whole, as far as it tells. */
export type ArrayLengths = Partial<Record<QuestionName, number>>;

/** A live outside implementation. It speaks its own conventions, and keeps whatever state it likes. */
export interface Session {
  load(text: Text, timeoutMs: number): Promise<void>;
  /** A query's entry is for the text last loaded, once that query has been asked. */
  readonly arrayLengths: ArrayLengths;
  ask(name: QuestionName, asked: readonly Arguments[], timeoutMs: number): Promise<Answer[]>;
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
