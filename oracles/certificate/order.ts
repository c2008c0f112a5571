// The order of a text's suffixes under a convention, by comparing symbols. Here and in the rest of this folder,
// positions and rows count from 0, and the empty suffix at the text's end stands for the sentinel's.
import { separatorsDiffer, type Convention } from "../questions/convention.ts";
import type { Text } from "../text.ts";

export class SuffixOrder {
  /** The number of rows. */
  readonly n: number;
  /** The row of the empty suffix. Without a sentinel it is −1: first, but in no array. */
  readonly emptyRow: number;
  /** The separator, if no match runs past one, and otherwise no symbol. */
  readonly barrier: number;

  constructor(
    readonly text: Text,
    readonly convention: Convention,
  ) {
    this.n = text.length + Number(convention.sentinel !== "none");
    this.emptyRow = { none: -1, smallest: 0, largest: text.length }[convention.sentinel];
    this.barrier = separatorsDiffer(convention) ? (convention.separator as number) : -1;
  }

  /** How many symbols two suffixes share, given that they share `known`, and looking no further than `most`. */
  common(a: number, b: number, known = 0, most = Infinity): number {
    const { text, barrier } = this;
    const room = Math.min(most, text.length - Math.max(a, b));
    let length = known;
    while (length < room && text[a + length] === text[b + length] && text[a + length] !== barrier) length++;
    return length;
  }

  /** Whether the one symbol at a sorts below the one at b. */
  symbolIsBelow(a: number, b: number): boolean {
    return this.keyAt(a) < this.keyAt(b);
  }

  private keyAt(position: number): number {
    const { text, convention } = this;
    if (position >= text.length) return convention.sentinel === "largest" ? Infinity : -Infinity;
    if (text[position] !== convention.separator) return text[position];
    if (this.barrier < 0) return -1;
    return convention.separators === "rising" ? position - text.length : -1 - position;
  }

  /**
   * The row of one suffix, by matching it against every other as the Z algorithm does. It takes O(n) time, and
   * four to eight bytes for each symbol of the longest match.
   */
  rowOf(start: number): number {
    let [own, known] = [new Uint32Array(64), 1];
    const matcher = (): ((position: number) => number) => {
      let [left, right] = [0, 0];
      return (position) => {
        const sure = position < right ? Math.min(right - position, ownMatch(position - left)) : 0;
        const length = this.common(start, position, sure);
        if (position + length > right) {
          left = position;
          right = position + length;
        }
        return length;
      };
    };
    const [inSuffix, inText] = [matcher(), matcher()];
    function ownMatch(offset: number): number {
      for (; known <= offset; known++) {
        if (known === own.length) {
          const longer = new Uint32Array(2 * known);
          longer.set(own);
          own = longer;
        }
        own[known] = inSuffix(start + known);
      }
      return own[offset];
    }
    let row = 0;
    for (let position = 0; position < this.n; position++) {
      if (position === start) continue;
      const length = inText(position);
      if (this.symbolIsBelow(position + length, start + length)) row++;
    }
    return row;
  }
}
