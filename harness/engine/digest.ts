import { createHash } from "node:crypto";

/** 48 bits that tell inputs apart. V8's own serialization will not do: it writes equal numbers in different ways. */
export function digestOf(input: unknown, prefix = ""): number {
  const hash = createHash("sha1").update(prefix);
  const outline = JSON.stringify(input, (_key, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    hash.update(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return `${value.constructor.name} ${value.byteLength}`;
  });
  return hash.update(outline).digest().readUIntLE(0, 6);
}
