import type { Text } from "../../../oracles/text.ts";

/** Numbers distinct things 0, 1, 2, … as they first come. A Map would take several times as long. */
export class Names {
  count = 0;
  /** Each slot holds a pair, and its name plus one. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(most: number) {
    this.shift = Math.clz32(most + (most >> 1) + 1);
    this.slots = new Int32Array(3 * 2 ** (32 - this.shift));
  }

  ofPair(first: number, second: number): number {
    const { slots } = this;
    let at = 3 * (Math.imul(Math.imul(first, 0x85eb_ca6b) ^ second, 0x9e37_79b1) >>> this.shift);
    while (slots[at + 2] !== 0 && (slots[at] !== (first | 0) || slots[at + 1] !== (second | 0)))
      at = (at + 3) % slots.length;
    if (slots[at + 2] === 0) {
      slots[at] = first;
      slots[at + 1] = second;
      slots[at + 2] = ++this.count;
    }
    return slots[at + 2] - 1;
  }

  /** By a hash of 64 bits. A collision would only make one text miss its aim. */
  ofSubstring(text: Text, from: number, to: number): number {
    let [first, second] = [1, 1];
    for (let i = from; i < to; i++) {
      first = Math.imul(first ^ text[i], 0x0100_0193) + 1;
      second = Math.imul(second ^ (second >>> 15), 0x2c1b_3c6d) + text[i];
    }
    return this.ofPair(first, second);
  }
}
