// The τ-ary block structure behind SA, SA⁻¹, LCP and text access (th:rindex, rm:rindex and
// th:random-access-upper-bound). It stores an array in which every block equals, up to an added constant,
// a block that touches one of g anchors. Each level keeps only the aligned blocks that the level above
// points into, and those lie next to anchors.
// Space: O(g τ log_τ(n/g)) words. Probes: two for each of the log_τ(n/g) levels, and one more.
import { highestBit } from "./parts/bits.ts";
import { IntList } from "./parts/int-list.ts";
import type { Tuning } from "./tuning.ts";

export interface Anchored {
  readonly values: ArrayLike<number>;
  /** g. */
  readonly anchorCount: number;
  /** Where a copy of the block starts that touches an anchor. The block has two or more values. */
  copyOf(start: number, length: number): number;
}

export interface Blocks {
  /** log₂ of the block length at the top level, and of τ. */
  readonly topBits: number;
  readonly tauBits: number;
  /** For each block of each level, top first: where its copy starts in the level below, and the constant. */
  readonly links: Int32Array;
  /** The values of the lowest level. */
  readonly leaves: Int32Array | Uint8Array;
}

/** The aligned child blocks that the copies overlap, in order, and where each copy starts among them. */
function cover(
  copies: Int32Array,
  lengths: Int32Array,
  childBits: number,
): { children: Int32Array; offsets: Int32Array } {
  // A copy's start and index in one double, so that the native sort applies. Both are below 2²⁶.
  const order = Float64Array.from(copies, (copy, k) => copy * copies.length + k).sort();
  const children = new IntList();
  const offsets = new Int32Array(copies.length);
  let lastChild = -1;
  for (const packed of order) {
    const k = packed % copies.length;
    const firstChild = copies[k] >> childBits;
    lastChild = Math.max(lastChild, firstChild - 1);
    while (lastChild < (copies[k] + lengths[k] - 1) >> childBits) children.push(++lastChild << childBits);
    const index = children.length - 1 - (lastChild - firstChild);
    offsets[k] = (index << childBits) + (copies[k] & ((1 << childBits) - 1));
  }
  return { children: children.toArray(), offsets };
}

export function buildBlocks(source: Anchored, tuning: Tuning): Blocks {
  const { values } = source;
  const n = values.length;
  const tauBits = highestBit(tuning.tau);
  // A level may have τ blocks for each anchor. Up to there all blocks can be kept, and higher levels skipped.
  const mostTopBlocks = tuning.shortcuts ? tuning.tau * source.anchorCount : 1;
  let topBits = 0;
  while (n / 2 ** topBits > mostTopBlocks) topBits += tauBits;

  const links = new IntList();
  let starts: Int32Array = Int32Array.from(
    { length: Math.ceil(n / 2 ** topBits) },
    (_, k) => k * 2 ** topBits,
  );
  for (let bits = topBits; bits > 0; bits -= tauBits) {
    const length = 2 ** bits;
    // A block cut short by the end of the array stays where it is: the end is an anchor.
    const copies = starts.map((start) => (start + length > n ? start : source.copyOf(start, length)));
    const { children, offsets } = cover(
      copies,
      starts.map((start) => Math.min(length, n - start)),
      bits - tauBits,
    );
    // All levels but the leaves share one array, so an offset also skips the blocks above its level.
    const skipped = bits === tauBits ? 0 : (links.length / 2 + starts.length) << (bits - tauBits);
    for (let k = 0; k < starts.length; k++) {
      links.push(skipped + offsets[k]);
      links.push(values[starts[k]] - values[copies[k]]);
    }
    starts = children;
  }
  const leaves = starts.map((start) => values[start]);
  return {
    topBits,
    tauBits,
    links: links.toArray(),
    leaves: values instanceof Uint8Array ? new Uint8Array(leaves) : leaves,
  };
}

/** The value at a 0-based position. */
export function blockValue({ topBits, tauBits, links, leaves }: Blocks, position: number): number {
  let added = 0;
  for (let bits = topBits; bits > 0; bits -= tauBits) {
    const link = 2 * (position >> bits);
    added += links[link + 1];
    position = links[link] + (position & ((1 << bits) - 1));
  }
  return leaves[position] + added;
}
