import type { Chunks } from "../chunks.ts";

const [LF, CR] = [10, 13];
const LONGEST_KEPT_WHOLE = 1 << 16;

/** In UTF-8, with every line ended by a line feed alone. */
export async function* plainLines(chunks: Chunks, encoding: string): AsyncIterable<Buffer> {
  const decoder = encoding === "utf-8" ? undefined : new TextDecoder(encoding);
  let previous = 0;
  for await (const chunk of chunks) {
    const data = decoder
      ? Buffer.from(decoder.decode(chunk, { stream: true }))
      : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    if (data.length === 0) continue;
    const rest = data.subarray(Number(previous === CR && data[0] === LF));
    previous = data[data.length - 1];
    yield rest.includes(CR) ? withLineFeeds(rest) : rest;
  }
  yield Buffer.of(LF);
}

function withLineFeeds(data: Buffer): Buffer {
  let count = 0;
  for (let i = 0; i < data.length; i++) {
    const byte = data[i];
    if (byte === CR && data[i + 1] === LF) i++;
    data[count++] = byte === CR ? LF : byte;
  }
  return data.subarray(0, count);
}

/** Cuts between lines, but for very long ones: a chromosome may be one line. */
export async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const data = rest.length === 0 ? chunk : Buffer.concat([rest, chunk]);
    const end = data.lastIndexOf(LF) + 1;
    const cut = data.length - end > LONGEST_KEPT_WHOLE ? data.length : end;
    rest = data.subarray(cut);
    yield data.subarray(0, cut);
  }
}
