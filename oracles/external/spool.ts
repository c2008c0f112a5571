import { randomUUID } from "node:crypto";
import { closeSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileSource, memorySource } from "../byte-sources.ts";
import type { ByteSource } from "../column.ts";

/** A larger array goes to the disk. */
export const LARGEST_IN_MEMORY = 2 ** 30;

/** Takes a known number of bytes as they come, and gives them back in any order. */
export interface Spool {
  readonly size: number;
  readonly source: ByteSource;
  write(chunk: Uint8Array): void;
  close(): void;
}

export function openSpool(size: number, largestInMemory: number = LARGEST_IN_MEMORY): Spool {
  if (size <= largestInMemory) {
    const bytes = Buffer.allocUnsafeSlow(size);
    let filled = 0;
    const write = (chunk: Uint8Array): void => bytes.set(chunk, (filled += chunk.length) - chunk.length);
    return { size, source: memorySource(bytes), write, close: () => undefined };
  }
  // A file without a name goes with the process, however that ends.
  const file = join(tmpdir(), `suffixcheck-${randomUUID()}`);
  const descriptor = openSync(file, "wx+", 0o600);
  unlinkSync(file);
  return {
    size,
    source: fileSource(descriptor),
    write: (chunk) => writeFileSync(descriptor, chunk),
    close: () => closeSync(descriptor),
  };
}
