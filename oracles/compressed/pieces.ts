// An array that is linear on each of m pieces, over one predecessor search (th:plcp-upper-bound, and
// section 5.4.3). A directory on the high bits of a position leads to the few pieces that start near it;
// the starts in crowded buckets also go into a y-fast trie.
// Space: at most 3m + O(1) words, and O(1) more for each crowded start. Probes: O(log log n).
import { firstNotBelow } from "./parts/bits.ts";
import { IntList } from "./parts/int-list.ts";
import { buildYFastTrie, yFastRank, type YFastTrie } from "./parts/y-fast-trie.ts";
import type { Tuning } from "./tuning.ts";

/** Up to this many starts in a bucket, a binary search takes fewer probes than the trie. */
const CROWDED = 128;

export interface Pieces {
  /** The 0-based first position of each piece. */
  readonly starts: Int32Array;
  /** value − slope · position, on each piece. */
  readonly intercepts: Int32Array;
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
  const intercepts = starts.map((start) => valueAt(start) - slope * start);
  const trie = crowded.length > 0 ? buildYFastTrie(crowded) : undefined;
  return { starts, intercepts, slope, bucketBits, directory, crowdedAbove, crowded: trie };
}

/** Cuts a plain array wherever it does not advance by `slope`. */
export function piecesOf(values: ArrayLike<number>, slope: number, tuning: Tuning): Pieces {
  const starts = new IntList();
  starts.push(0);
  for (let i = 1; i < values.length; i++) if (values[i] - values[i - 1] !== slope) starts.push(i);
  return piecesFromStarts(values.length, starts.toArray(), (start) => values[start], slope, tuning);
}

/** The value at a 0-based position, as a signed 32-bit integer. */
export function pieceValue(pieces: Pieces, position: number): number {
  const bucket = position >> pieces.bucketBits;
  const from = pieces.directory[bucket];
  const to = pieces.directory[bucket + 1];
  const { crowded } = pieces;
  // The trie holds all starts of this bucket, so two ranks count those up to the position.
  const after =
    crowded !== undefined && to - from > pieces.crowdedAbove
      ? from + yFastRank(crowded, position + 1) - yFastRank(crowded, bucket << pieces.bucketBits)
      : firstNotBelow(pieces.starts, from, to, position + 1);
  return pieces.intercepts[after - 1] + pieces.slope * position;
}
