// The values at which code that counts something changes its ways: a field's width, a buffer, a block.
import type { Rng, Turn } from "../toolkit/random.ts";
import { deal, deckOf } from "./deal.ts";

const scaled = (units: readonly number[], base: number, times: number): number[] =>
  units.flatMap((unit) => Array.from({ length: times }, (_, k) => unit * base ** k));

const shifted = (values: readonly number[], by: readonly number[]): number[] =>
  values.flatMap((value) => by.map((offset) => value + offset));

/** Around the limits of a byte and of 16 bits. */
const WIDTHS = shifted([2 ** 8, 2 ** 16], [-1, 0, 1]);

const POWERS = scaled([1], 2, 25);
const DECIMAL = scaled([10, 20, 30, 40, 50, 60, 100], 10, 6);

/** Such as 384 bits or 24,576 entries of a cache, 15 or 63 bits of an RRR block, and 255 of a length byte. */
const BLOCKS = [...scaled([3, 5, 7, 15, 31, 63, 255], 2, 20), ...scaled([15, 25, 70, 80, 90], 10, 6)];

const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** The likelier an edge is to matter, the shorter its list and the more copies of it. */
const TIERS = deckOf(
  [3, WIDTHS],
  [4, POWERS],
  // Two below is one below for code that also counts a sentinel.
  [2, ascending(shifted(POWERS, [-2, -1, 1]))],
  [2, ascending(DECIMAL)],
  [1, ascending(BLOCKS)],
  [1, ascending(shifted([...DECIMAL, ...scaled([3, 5, 63], 2, 20)], [-1, 1]))],
);

function countBelow(tier: readonly number[], value: number): number {
  let [low, high] = [0, tier.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tier[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

const within = (tier: readonly number[], low: number, high: number): number[] =>
  tier.slice(countBelow(tier, low), countBelow(tier, high + 1));

/** The few edges that matter most: the widest field that `high` can fill, then the other powers of two from `low`. */
export function likeliestEdges(low: number, high: number): number[] {
  return [...new Set([...within(WIDTHS, 1, high).slice(-3), ...within(POWERS, Math.max(low, 64), high)])];
}

/** Deals the edges in [low..high], or `high` if there is none. */
export function edgeDealer(low: number, high: number): (turn: Turn) => [number, Turn] {
  const lists = new Map(TIERS.map((tier) => [tier, within(tier, low, high)]));
  const deck = TIERS.map((tier) => lists.get(tier) ?? []).filter((edges) => edges.length > 0);
  return (turn) => (deck.length > 0 ? deal(...deal(deck, turn)) : [high, turn]);
}

/** One of the edges in [low..high], if it has any. */
export function anyEdge(low: number, high: number, rng: Rng): number | undefined {
  for (let k = rng.int(0, TIERS.length - 1), left = TIERS.length; left > 0; k++, left--) {
    const edges = within(TIERS[k % TIERS.length], low, high);
    if (edges.length > 0) return rng.pick(edges);
  }
  return undefined;
}
