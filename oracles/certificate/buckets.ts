// A bucket is the rows whose suffixes start with one symbol.
import type { Text } from "../text.ts";
import type { SuffixOrder } from "./order.ts";

function countBytes(text: Text): Map<number, number> {
  const counts = new Float64Array(256);
  for (let j = 0; j < text.length; j++) counts[text[j]]++;
  const present = new Map<number, number>();
  for (let symbol = 0; symbol < 256; symbol++) if (counts[symbol] > 0) present.set(symbol, counts[symbol]);
  return present;
}

function countWide(text: Text): Map<number, number> {
  const counts = new Map<number, number>();
  for (let j = 0; j < text.length; j++) counts.set(text[j], (counts.get(text[j]) ?? 0) + 1);
  return counts;
}

/** The bucket of a symbol that the text lacks, and of a barrier, whose rows do not follow from other rows. */
export const NO_BUCKET = -1;

export class Buckets {
  readonly count: number;
  /** Bucket b is the rows [starts[b]..starts[b + 1]). */
  readonly starts: Float64Array;
  /** The rows that start with a barrier are [first..end). */
  readonly barriers: { readonly first: number; readonly end: number };
  private readonly ofByte = new Int32Array(256).fill(NO_BUCKET);
  private readonly ofWide = new Map<number, number>();

  constructor({ text, convention: { separator = -1 }, emptyRow, barrier }: SuffixOrder) {
    const counts = text.BYTES_PER_ELEMENT === 1 ? countBytes(text) : countWide(text);
    const letters = Uint32Array.from(counts.keys())
      .filter((symbol) => symbol !== separator)
      .sort();
    const symbols = barrier < 0 && counts.has(separator) ? [separator, ...letters] : letters;
    const first = Number(emptyRow === 0);
    this.barriers = { first, end: first + (counts.get(barrier) ?? 0) };
    this.count = symbols.length;
    this.starts = new Float64Array(symbols.length + 1);
    this.starts[0] = this.barriers.end;
    symbols.forEach((symbol, bucket) => {
      this.starts[bucket + 1] = this.starts[bucket] + (counts.get(symbol) as number);
      if (symbol < 256) this.ofByte[symbol] = bucket;
      else this.ofWide.set(symbol, bucket);
    });
  }

  of(symbol: number): number {
    return symbol >= 0 && symbol < 256 ? this.ofByte[symbol] : (this.ofWide.get(symbol) ?? NO_BUCKET);
  }
}
