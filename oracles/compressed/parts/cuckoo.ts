// A static map from positive keys below 2⁵³ to 32-bit counts (Pagh and Rodler).
// Space: 5 words for each entry. A look-up takes at most 3 probes.
import { scramble } from "./bits.ts";

export interface CuckooTable {
  /** Pairs of key and value; key 0 marks a free slot. */
  readonly slots: Uint32Array | Float64Array;
  readonly size: number;
  readonly salt: number;
}

/** Two hash functions fill a table reliably only below half load. */
const SLOTS_PER_ENTRY = 2.5;
const MAX_EVICTIONS = 200;

function slotOf(table: CuckooTable, key: number, choice: number): number {
  const low = scramble(key ^ Math.imul(2 * table.salt + choice, 0x9e37_79b1));
  return 2 * ((scramble(low ^ (key / 2 ** 32)) >>> 1) % table.size);
}

function insert(table: CuckooTable, key: number, value: number): boolean {
  const { slots } = table;
  let slot = slotOf(table, key, 0);
  for (let evictions = 0; evictions < MAX_EVICTIONS; evictions++) {
    const [evictedKey, evictedValue] = [slots[slot], slots[slot + 1]];
    slots[slot] = key;
    slots[slot + 1] = value;
    if (evictedKey === 0) return true;
    [key, value] = [evictedKey, evictedValue];
    slot = slotOf(table, key, slot === slotOf(table, key, 0) ? 1 : 0);
  }
  return false;
}

export function buildCuckooTable(entries: ReadonlyMap<number, number>): CuckooTable {
  const size = Math.ceil(SLOTS_PER_ENTRY * entries.size) + 1;
  const pairs = [...entries];
  const Slots = pairs.every(([key]) => key < 2 ** 32) ? Uint32Array : Float64Array;
  for (let salt = 0; ; salt++) {
    const table = { slots: new Slots(2 * size), size, salt };
    if (pairs.every(([key, value]) => insert(table, key, value))) return table;
  }
}

/** The value of a key, or −1. */
export function lookUp(table: CuckooTable, key: number): number {
  for (let choice = 0; choice < 2; choice++) {
    const slot = slotOf(table, key, choice);
    if (table.slots[slot] === key) return table.slots[slot + 1];
  }
  return -1;
}
