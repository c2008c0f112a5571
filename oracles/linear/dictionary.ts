// Names LMS substrings by looking them up. On DNA and on repetitive texts few are distinct, so one pass in
// text order replaces two scans that jump all over the text.
import type { Symbols } from "./packed.ts";

/** Beyond this the table leaves the cache, and induced sorting is no slower. */
const MOST_DISTINCT = 1 << 17;
/** Collisions allowed for each substring on average, which keeps the time linear on any text. */
const COLLISION_BUDGET = 4;

function sameSymbols(text: Symbols, a: number, b: number, length: number): boolean {
  let k = 0;
  while (k < length && text[a + k] === text[b + k]) k++;
  return k === length;
}

/** Replaces each position but the last by a number for its substring. Returns how many, or −1 on giving up. */
function identify(text: Symbols, lms: Int32Array, spans: Int32Array): number {
  const capacity = spans.length / 2 - 1;
  const shift = Math.clz32(2 * capacity);
  const table = new Int32Array(1 << (32 - shift));
  let distinct = 0;
  let budget = COLLISION_BUDGET * lms.length;
  for (let i = 0; i < lms.length - 1; i++) {
    const start = lms[i];
    const length = lms[i + 1] - start + 1;
    let hash = length;
    for (let k = 0; k < length; k++) hash = Math.imul((hash ^ text[start + k]) + (hash >>> 15), 0x2c1b_3c6d);
    let slot = hash >>> shift;
    let id = table[slot] - 1;
    while (id >= 0 && !(spans[2 * id + 1] === length && sameSymbols(text, spans[2 * id], start, length))) {
      if (--budget < 0) return -1;
      slot = (slot + 1) & (table.length - 1);
      id = table[slot] - 1;
    }
    if (id < 0) {
      if (distinct === capacity) return -1;
      id = distinct++;
      table[slot] = distinct;
      spans[2 * id] = start;
      spans[2 * id + 1] = length;
    }
    lms[i] = id;
  }
  return distinct;
}

function compareSpans(text: Symbols, spans: Int32Array, a: number, b: number): number {
  const startA = spans[2 * a];
  const startB = spans[2 * b];
  const shorter = Math.min(spans[2 * a + 1], spans[2 * b + 1]);
  for (let k = 0; k < shorter; k++) {
    if (startA + k === text.length) return -1;
    if (startB + k === text.length) return 1;
    if (text[startA + k] !== text[startB + k]) return text[startA + k] - text[startB + k];
  }
  // Where the shorter one ends it is S-type and the longer one is L-type, which sorts first.
  return spans[2 * b + 1] - spans[2 * a + 1];
}

/**
 * Replaces the LMS positions, given in text order, by the ranks of their substrings and returns how many
 * differ. When too many do, it returns −1 and leaves `lms` spoiled.
 */
export function nameByDictionary(text: Symbols, lms: Int32Array): number {
  // A start and a length for each distinct substring.
  const spans = new Int32Array(2 * (Math.min(MOST_DISTINCT - 1, (lms.length >> 3) + 1) + 1));
  const last = identify(text, lms, spans);
  if (last < 0) return -1;
  // The last substring runs one past the end of the text, and equals no other.
  spans[2 * last] = lms[lms.length - 1];
  spans[2 * last + 1] = text.length - lms[lms.length - 1] + 1;
  lms[lms.length - 1] = last;
  const order = Array.from({ length: last + 1 }, (_, id) => id).sort((a, b) =>
    compareSpans(text, spans, a, b),
  );
  const rank = new Int32Array(order.length);
  order.forEach((id, place) => (rank[id] = place));
  for (let i = 0; i < lms.length; i++) lms[i] = rank[lms[i]];
  return order.length;
}
