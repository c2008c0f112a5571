// An array that is linear on each of m pieces, over one predecessor search (th:plcp-upper-bound, and
// section 5.4.3). A directory on the high bits of a position leads to the few pieces that start near it;
// the starts in crowded buckets also go into a y-fast trie.
// Space: at most 3m + O(1) words, and O(1) more for each crowded start. Probes: O(log log n).
import { firstNotBelow } from "./parts/bits.ts";
import { IntList } from "./parts/int-list.ts";
import { buildYFastTrie, yFastRank, type YFastTrie } from "./parts/y-fast-trie.ts";
import type { Tuning } from "./tuning.ts";

/** Up to this many starts in a bucket, a binary search takes under a quarter of the trie's probes. */
const CROWDED = 512;
/** So many starts are compared at a glance. */
const GLANCE = 3;

export interface Pieces {
  /**
   * Two entries for each piece, side by side to share a cache line: its 0-based first position, and
   * value − slope · position. Then come starts of n, as padding for a glance.
   */
  readonly entries: Int32Array;
  readonly slope: number;
  readonly bucketBits: number;
  /** How many pieces start before each bucket. */
  readonly directory: Int32Array;
  readonly crowdedAbove: number;
  readonly crowded: YFastTrie | undefined;
}

/** The structure for positions [0..n), given the increasing starts (0 first) and the value at each. */
export function piecesFromStarts(
  n: number,
  starts: Int32Array,
  valueAt: (start: number) => number,
  slope: number,
  tuning: Tuning,
): Pieces {
  let bucketBits = 0;
  while (n >> bucketBits > (tuning.shortcuts ? starts.length : 1)) bucketBits++;
  const directory = new Int32Array(((n - 1) >> bucketBits) + 2);
  for (const start of starts) directory[(start >> bucketBits) + 1]++;
  const crowdedAbove = tuning.shortcuts ? CROWDED : 0;
  const crowded = starts.filter((start) => directory[(start >> bucketBits) + 1] > crowdedAbove);
  for (let bucket = 1; bucket < directory.length; bucket++) directory[bucket] += directory[bucket - 1];
  const entries = new Int32Array(2 * (starts.length + GLANCE + 1)).fill(n);
  starts.forEach((start, piece) => {
    entries[2 * piece] = start;
    entries[2 * piece + 1] = valueAt(start) - slope * start;
  });
  const trie = crowded.length > 0 ? buildYFastTrie(crowded) : undefined;
  return { entries, slope, bucketBits, directory, crowdedAbove, crowded: trie };
}

/** Cuts a plain array wherever it does not advance by `slope`. */
export function piecesOf(values: ArrayLike<number>, slope: number, tuning: Tuning): Pieces {
  const starts = new IntList();
  starts.push(0);
  for (let i = 1; i < values.length; i++) if (values[i] - values[i - 1] !== slope) starts.push(i);
  return piecesFromStarts(values.length, starts.toArray(), (start) => values[start], slope, tuning);
}

/** How many pieces start at or before a position, of which `from` start before its bucket. */
function searchBucket(pieces: Pieces, position: number, from: number): number {
  const { crowded, bucketBits } = pieces;
  const bucket = position >> bucketBits;
  const to = pieces.directory[bucket + 1];
  if (crowded === undefined || to - from <= pieces.crowdedAbove)
    return firstNotBelow(pieces.entries, from, to, position + 1, 2);
  // The trie holds all starts of this bucket, so two ranks count those up to the position.
  return from + yFastRank(crowded, position + 1) - yFastRank(crowded, bucket << bucketBits);
}

/** The value at a 0-based position, as a signed 32-bit integer. Each `| 0` spares an overflow check. */
export function pieceValue(pieces: Pieces, position: number): number {
  const { entries } = pieces;
  const from = pieces.directory[position >> pieces.bucketBits];
  const at = from << 1;
  let after: number;
  if (pieces.crowdedAbove > 0 && entries[(at + 2 * GLANCE) | 0] > position) {
    // The usual case, without a branch that the processor could mispredict: a sign bit marks a later start.
    const later =
      ((position - entries[at]) >> 31) +
      ((position - entries[(at + 2) | 0]) >> 31) +
      ((position - entries[(at + 4) | 0]) >> 31);
    after = from + GLANCE + later;
  } else after = searchBucket(pieces, position, from);
  return (entries[((after << 1) - 1) | 0] + Math.imul(pieces.slope, position)) | 0;
}
