// Names LMS substrings by looking them up, and sorts only the distinct ones. On DNA and on repetitive texts
// those are few, so one pass in text order replaces two scans that jump all over the text.
import { sameSubstrings, wordAt, type PackedText } from "./packed.ts";
import { sortSpans } from "./span-order.ts";

/** With these two limits the time is linear on any text. */
const MOST_DISTINCT = 1 << 20;
const COLLISIONS_EACH = 4;

const DIRECT_BITS = 16;

/** The distinct substrings, in the order of their first occurrences. All arrays lie in borrowed space. */
class Dictionary {
  count = 0;
  /** A start and a length for each substring. */
  readonly spans: Int32Array;
  /** Open addressing: a substring's number plus one, or 0. Only the first 2^(32 − shift) are in use. */
  readonly table: Int32Array;
  private shift: number;

  constructor(
    private readonly text: PackedText,
    scratch: Int32Array,
    readonly capacity: number,
    private collisionsLeft: number,
  ) {
    this.spans = scratch.subarray(0, 2 * capacity);
    this.table = scratch.subarray(2 * capacity);
    this.shift = Math.clz32(Math.min(this.table.length, 1 << 15)) + 1;
    this.table.fill(0, 0, 1 << (32 - this.shift));
  }

  matches(id: number, start: number, length: number): boolean {
    return this.spans[2 * id + 1] === length && sameSubstrings(this.text, this.spans[2 * id], start, length);
  }

  private slotOf(start: number, length: number): number {
    const { table, shift } = this;
    const { words, logBits } = this.text;
    let hash = length;
    for (let k = 0; k < length; k += 32 >> logBits) {
      hash = Math.imul(
        Math.imul(hash ^ (hash >>> 15), 0x297a_2d39) + wordAt(words, logBits, start + k, length - k),
        0x9e37_79b1,
      );
    }
    let slot = hash >>> shift;
    while (table[slot] > 0 && !this.matches(table[slot] - 1, start, length)) {
      this.collisionsLeft--;
      slot = (slot + 1) & (-1 >>> shift);
    }
    return slot;
  }

  add(start: number, length: number): number {
    this.spans[2 * this.count] = start;
    this.spans[2 * this.count + 1] = length;
    return this.count++;
  }

  /** The substring's number, or −1 on giving up. One place is kept free, for the text's last substring. */
  idOf(start: number, length: number): number {
    const slot = this.slotOf(start, length);
    if (this.collisionsLeft < 0) return -1;
    if (this.table[slot] > 0) return this.table[slot] - 1;
    if (this.count + 1 >= this.capacity) return -1;
    this.table[slot] = this.add(start, length) + 1;
    if (2 * this.count > 1 << (32 - this.shift)) this.grow();
    return this.count - 1;
  }

  private grow(): void {
    const { table, spans } = this;
    this.shift = Math.max(this.shift - 3, Math.clz32(table.length) + 1);
    table.fill(0, 0, 1 << (32 - this.shift));
    for (let id = 0; id < this.count; id++) table[this.slotOf(spans[2 * id], spans[2 * id + 1])] = id + 1;
  }
}

/** Replaces each position but the last by its substring's number. False on giving up. */
function identify({ words, logBits }: PackedText, dictionary: Dictionary, lms: Int32Array): boolean {
  // A substring of a few bits is its own index into a table, behind a leading 1.
  const directBits = Math.min(DIRECT_BITS, 31 - Math.clz32(lms.length));
  const direct = new Int32Array(2 << directBits);
  for (let i = 0, id = -1; i < lms.length - 1; i++) {
    const start = lms[i];
    const length = lms[i + 1] - start + 1;
    if (length <= directBits >> logBits) {
      const key = (1 << (length << logBits)) | wordAt(words, logBits, start, length);
      id = (direct[key] ||= dictionary.idOf(start, length) + 1) - 1;
    } else {
      // Inside a repeat the next substring is the one that was added next, which spares a cache miss.
      id =
        id + 1 < dictionary.count && dictionary.matches(id + 1, start, length)
          ? id + 1
          : dictionary.idOf(start, length);
    }
    if (id < 0) return false;
    lms[i] = id;
  }
  return true;
}

/**
 * Given the m LMS positions in text order at the end of `sa`, replaces them by the ranks of their substrings
 * and returns how many differ. When too many do, it returns −1. The rest of `sa` is used as scratch.
 */
export function nameByDictionary(
  text: PackedText,
  sa: Int32Array,
  m: number,
  collisionsEach = COLLISIONS_EACH,
): number {
  const n = text.length;
  // Two words of span for each substring, and a table that is at most half full and a power of two long.
  const capacity = Math.min(MOST_DISTINCT, Math.floor((n - m) / 6));
  if (capacity < 2) return -1;
  const lms = sa.subarray(n - m);
  const dictionary = new Dictionary(text, sa.subarray(0, n - m), capacity, collisionsEach * m);
  if (!identify(text, dictionary, lms)) return -1;
  // The last substring runs one past the end of the text, and equals no other.
  lms[m - 1] = dictionary.add(lms[m - 1], n - lms[m - 1] + 1);
  const order = sortSpans(text, dictionary.spans, dictionary.count);
  const rank = dictionary.table;
  for (let place = 0; place < order.length; place++) rank[order[place]] = place;
  for (let i = 0; i < m; i++) lms[i] = rank[lms[i]];
  return order.length;
}
