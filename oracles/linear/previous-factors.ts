// The longest previous factor at j starts at one of two places: the nearest suffixes above and below j in
// the suffix array that start before j (Crochemore and Ilie). Positions are 0-based.
import type { Text } from "../text.ts";

/** Entries 2j and 2j + 1 are those two candidates for j, or −1. Entry 2j doubles as the stack's link. */
function earlierNeighbours(sa: Int32Array): Int32Array {
  const neighbours = new Int32Array(2 * sa.length);
  let top = -1;
  for (let i = 0; i <= sa.length; i++) {
    const j = i < sa.length ? sa[i] : -1;
    while (top > j) {
      neighbours[2 * top + 1] = j;
      top = neighbours[2 * top];
    }
    if (j >= 0) neighbours[2 * j] = top;
    top = j;
  }
  return neighbours;
}

/** The match length of j and an earlier source, of which `known` symbols need no comparing. */
function extend(text: Text, j: number, source: number, known: number): number {
  if (source < 0) return 0;
  let length = known;
  while (j + length < text.length && text[j + length] === text[source + length]) length++;
  return length;
}

export function longestPreviousFactors(text: Text, sa: Int32Array): Int32Array {
  const neighbours = earlierNeighbours(sa);
  const lpf = new Int32Array(text.length);
  for (let j = 0, above = 0, below = 0; j < text.length; j++) {
    above = extend(text, j, neighbours[2 * j], Math.max(above - 1, 0));
    below = extend(text, j, neighbours[2 * j + 1], Math.max(below - 1, 0));
    lpf[j] = Math.max(above, below);
  }
  return lpf;
}

/** Where the LZ77 phrases start. Only those positions are matched, so LPF is not built. */
export function phraseStarts(text: Text, sa: Int32Array): number[] {
  const neighbours = earlierNeighbours(sa);
  const starts: number[] = [];
  for (let j = 0; j < text.length;) {
    starts.push(j);
    j += Math.max(1, extend(text, j, neighbours[2 * j], 0), extend(text, j, neighbours[2 * j + 1], 0));
  }
  return starts;
}
