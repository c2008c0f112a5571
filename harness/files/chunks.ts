export type Chunks = AsyncIterable<Uint8Array>;

/** What is read at a time, and how much of a file's start decides its format. */
export const CHUNK_BYTES = 1 << 20;

export interface Peeked {
  readonly head: Buffer;
  /** The whole stream, from its start. */
  readonly all: Chunks;
}

export async function peek(chunks: Chunks): Promise<Peeked> {
  const iterator = chunks[Symbol.asyncIterator]();
  const first: Uint8Array[] = [];
  for (let length = 0; length < CHUNK_BYTES;) {
    const next = await iterator.next();
    if (next.done) break;
    first.push(next.value);
    length += next.value.length;
  }
  const start = Buffer.concat(first);
  async function* all(): Chunks {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: start.subarray(0, CHUNK_BYTES), all: all() };
}

export async function* watched(chunks: Chunks, see: (chunk: Uint8Array) => void): Chunks {
  for await (const chunk of chunks) {
    see(chunk);
    yield chunk;
  }
}
