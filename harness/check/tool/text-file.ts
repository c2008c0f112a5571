// The file that a tool is given.
import { closeSync, openSync, writeFileSync } from "node:fs";
import { membersOf } from "../../../oracles/collection.ts";
import { bytesOf } from "../../../oracles/external/binary.ts";
import type { Text } from "../../../oracles/text.ts";

export type Input = "raw" | "fasta";

/** Some tools go by the extension. */
export const TEXT_FILES: Record<Input, string> = { raw: "text.txt", fasta: "text.fa" };

/** A record for each member, with its sequence on one line: every reader of FASTA takes that. */
function* fastaOf(text: Uint8Array, separator: number | undefined): Generator<string | Uint8Array> {
  for (const [k, member] of (separator === undefined ? [text] : membersOf(text, separator)).entries()) {
    yield `>text${k + 1}\n`;
    yield* bytesOf(member);
    yield "\n";
  }
}

export function writeText(path: string, text: Text, input: Input, separator: number | undefined): void {
  const bytes = text instanceof Uint8Array ? text : new Uint8Array(text);
  const descriptor = openSync(path, "wx");
  try {
    for (const part of input === "raw" ? bytesOf(bytes) : fastaOf(bytes, separator))
      writeFileSync(descriptor, part);
  } finally {
    closeSync(descriptor);
  }
}
