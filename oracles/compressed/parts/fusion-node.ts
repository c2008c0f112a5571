// One node of a fusion tree (Fredman and Willard) in 32-bit words: up to four keys, ranked in constant time.
// Four keys differ in at most three important bits. One multiplication gathers those into a 7-bit sketch,
// and one subtraction compares a sketch with all four at once.
import { highestBit, popCount } from "./bits.ts";

export const NODE_KEYS = 4;
/** The important bits, the multiplier, where the bits land in a sketch, and the four sketches. */
export const NODE_WORDS = 4;

const SKETCH_SHIFT = 25;
const LOW_BITS = 0x0101_0101;
const HIGH_BITS = 0x8080_8080 | 0;

interface Gather {
  multiplier: number;
  landing: number;
}

function sketch(x: number, important: number, multiplier: number, landing: number): number {
  return (Math.imul(x & important, multiplier) >>> SKETCH_SHIFT) & landing;
}

function bitsOf(mask: number): number[] {
  return mask === 0 ? [] : [...bitsOf(mask ^ (1 << highestBit(mask))), highestBit(mask)];
}

const gathers = new Map<number, Gather>();

/** Finds a multiplier whose stray products and carries spoil no landing bit. The tests try every mask. */
function gatherFor(important: number): Gather {
  const known = gathers.get(important);
  if (known) return known;
  const sources = bitsOf(important);
  const select = (bits: number[], subset: number): number =>
    bits.reduce((word, bit, k) => word | (((subset >> k) & 1) << bit), 0);
  for (let landing = 0; landing < 128; landing++) {
    if (popCount(landing) !== sources.length) continue;
    const targets = bitsOf(landing);
    const multiplier = sources.reduce((word, bit, k) => word | (1 << (SKETCH_SHIFT + targets[k] - bit)), 0);
    const exact = [0, 1, 2, 3, 4, 5, 6, 7].every(
      (subset) => sketch(select(sources, subset), important, multiplier, landing) === select(targets, subset),
    );
    if (!exact) continue;
    gathers.set(important, { multiplier, landing });
    return { multiplier, landing };
  }
  throw new RangeError(`no 7-bit sketch gathers the bits ${sources.join(", ")}`);
}

/** The words of the node over `count` keys, `stride` apart from index `from`. */
export function buildFusionNode(keys: Int32Array, from: number, stride: number, count: number): number[] {
  let important = 0;
  for (let k = 1; k < count; k++)
    important |= 1 << highestBit(keys[from + (k - 1) * stride] ^ keys[from + k * stride]);
  const { multiplier, landing } = gatherFor(important);
  let sketches = 0;
  for (let k = 0; k < NODE_KEYS; k++) {
    // An unused field holds the largest sketch, which is below nothing.
    sketches |=
      (k < count ? sketch(keys[from + k * stride], important, multiplier, landing) : 127) << (8 * k);
  }
  return [important, multiplier, landing, sketches];
}

/** How many of the four packed sketches are below `value` ≤ 128. A field keeps its high bit if it is not. */
function sketchesBelow(sketches: number, value: number): number {
  const notBelow = (((sketches | HIGH_BITS) - Math.imul(value, LOW_BITS)) & HIGH_BITS) >>> 7;
  return NODE_KEYS - (Math.imul(notBelow, LOW_BITS) >>> 24);
}

/** How many of the node's keys are below x, for 0 ≤ x < 2³¹. At most 6 probes. */
export function fusionNodeRank(
  nodes: Int32Array,
  at: number,
  keys: Int32Array,
  from: number,
  stride: number,
  count: number,
  x: number,
): number {
  const important = nodes[at];
  const multiplier = nodes[at + 1];
  const landing = nodes[at + 2];
  const sketches = nodes[at + 3];
  const guess = sketchesBelow(sketches, sketch(x, important, multiplier, landing));
  // One of the two sketch neighbours shares the longest prefix with x.
  const difference = Math.min(
    keys[from + Math.max(guess - 1, 0) * stride] ^ x,
    keys[from + Math.min(guess, count - 1) * stride] ^ x,
  );
  if (difference === 0) return guess;
  // x leaves the keys' trie at this bit. The far end of the sibling subtree has x's rank and a true sketch.
  const bit = 1 << highestBit(difference);
  if ((x & bit) === 0)
    return sketchesBelow(sketches, sketch((x | bit) & -bit, important, multiplier, landing));
  return Math.min(
    count,
    sketchesBelow(sketches, sketch((x ^ bit) | (bit - 1), important, multiplier, landing) + 1),
  );
}
