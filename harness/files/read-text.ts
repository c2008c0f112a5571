// The one place that reads a user's text: raw bytes or FASTA, plain or gzipped, from a file or stdin.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { causeOf, codeOf, UsageError } from "../errors.ts";
import { byteOrderMark, decodeText, encodingOf } from "./decode.ts";
import { FastaFilter } from "./fasta.ts";

export interface ReadOptions {
  /** The most symbols, and whose limit that is. */
  readonly limit: number;
  readonly limitOf: string;
  /** Take the bytes as they are, even if they look like gzip or FASTA. */
  readonly raw?: boolean;
  note(message: string): void;
}

type Chunks = AsyncIterable<Uint8Array>;

const SNIFFED_BYTES = 1 << 16;
/** Headers and blank lines are no symbols, but reading has to end somewhere. */
const fastaByteLimit = (limit: number): number => 8 * limit + 2 ** 26;

/** The first bytes of a stream, and the whole stream still to be read. */
async function peek(chunks: Chunks): Promise<{ head: Uint8Array; all: Chunks }> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array();
  while (head.length < SNIFFED_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): Chunks {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, all: all() };
}

async function* fastaBases(name: string, head: Uint8Array, chunks: Chunks, limit: number): Chunks {
  const encoding = encodingOf(head);
  const decoder = encoding === "utf-8" ? undefined : new TextDecoder(encoding);
  const filter = new FastaFilter(name);
  let bytes = 0;
  for await (const chunk of chunks) {
    if ((bytes += chunk.length) > fastaByteLimit(limit))
      throw new UsageError(`${name} has more than ${fastaByteLimit(limit)} bytes`);
    yield filter.basesOf(decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk);
  }
}

async function readOne(file: string, room: number, options: ReadOptions): Promise<Uint8Array> {
  const name = file === "-" ? "stdin" : file;
  const source = file === "-" ? process.stdin : createReadStream(file, { highWaterMark: 1 << 20 });
  try {
    let { head, all } = await peek(source);
    if (!options.raw && head[0] === 0x1f && head[1] === 0x8b)
      ({ head, all } = await peek(pipeline(all, createGunzip({ chunkSize: 1 << 20 }), () => undefined)));
    const start = options.raw ? "" : decodeText(head.subarray(0, SNIFFED_BYTES), true);
    const isFasta = /^\s*(;[^\r\n]*[\r\n]\s*)*>/.test(start);
    if (!isFasta && /\n>.*\r?\n[ACGTUN]{4}/i.test(start))
      options.note(`${name} is read as raw bytes, because something comes before its first ">"`);
    const parts: Uint8Array[] = [];
    for await (const part of isFasta ? fastaBases(name, head, all, options.limit) : all) {
      if ((room -= part.length) < 0)
        throw new UsageError(`${name} goes past ${options.limit} symbols, the limit of ${options.limitOf}`);
      parts.push(part);
    }
    const text = Buffer.concat(parts);
    if (text.length === 0)
      throw new UsageError(isFasta ? `${name} is FASTA with no sequence in it` : `${name} is empty`);
    if (!isFasta && byteOrderMark(text))
      options.note(`${name} starts with a byte-order mark, which counts as part of the text`);
    if (!isFasta && (text.at(-1) === 10 || text.at(-1) === 13))
      options.note(`${name} ends in a newline, which counts as part of the text`);
    return text;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(
      `cannot read ${name}: ${codeOf(error)?.startsWith("Z_") ? `damaged gzip data (${causeOf(error)})` : causeOf(error)}`,
    );
  } finally {
    source.destroy();
  }
}

/** The files' texts joined in order, with nothing between them. "-" is stdin. */
export async function readText(files: readonly string[], options: ReadOptions): Promise<Uint8Array> {
  const texts: Uint8Array[] = [];
  for (const file of files)
    texts.push(
      await readOne(
        file,
        texts.reduce((room, text) => room - text.length, options.limit),
        options,
      ),
    );
  const { buffer, byteOffset, length } = texts.length === 1 ? texts[0] : Buffer.concat(texts);
  // A plain array: Buffer's slice() shares its memory, where the shrinker expects a copy.
  return new Uint8Array(buffer, byteOffset, length);
}
