import type { Column } from "../column.ts";
import type { Answer, Arguments } from "../questions/question.ts";
import type { QuestionName } from "../questions/table.ts";
import type { Text } from "../text.ts";

/** The number of entries in each array that a target holds whole, as far as it tells. */
export type ArrayLengths = Partial<Record<QuestionName, number>>;

/** A live outside implementation. It speaks its own conventions, and keeps whatever state it likes. */
export interface Session {
  /** "skip" means that the text is outside what the target promises to take. */
  load(text: Text, timeoutMs: number): Promise<ArrayLengths | "skip">;
  ask(name: QuestionName, asked: readonly Arguments[], timeoutMs: number): Promise<Answer[]>;
  /** Where the target can hand over each array whose length it stated. The column lasts until the next `load`. */
  readonly array?: (name: QuestionName, timeoutMs: number) => Promise<Column>;
  /** The end of what it wrote to stderr since the last `load`. */
  stderr(): Promise<string>;
  /** Lets it exit by itself, so that it can write its coverage or report leaks. Gives what it wrote to stderr meanwhile. */
  finish(): Promise<{ exited: boolean; stderr: string }>;
  close(): void;
}

/** The target misbehaved on this text. Its session is of no further use. */
export class TargetFault extends Error {
  constructor(
    readonly kind: "hang" | "crash" | "malformed" | "threw",
    readonly request: string,
    readonly problem: string,
    readonly stderr = "",
  ) {
    super(`${request}: ${problem}`);
  }
}

/** The target cannot be started or served at all, which is no finding. */
export class TargetUnavailable extends Error {}

export function excerpt(line: string): string {
  return JSON.stringify(line.length > 80 ? `${line.slice(0, 80)}…` : line);
}
