import { createHash } from "node:crypto";
import { serialize } from "node:v8";

/** 48 bits that tell inputs apart. */
export function digestOf(input: unknown, prefix = ""): number {
  return createHash("sha1").update(prefix).update(serialize(input)).digest().readUIntLE(0, 6);
}
