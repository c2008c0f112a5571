import type { Text } from "../text.ts";

/** Occ, RangeBeg and RangeEnd (def:occ) of one text. */
export interface PatternSearch {
  occ(pattern: Text): number[];
  rangeBeg(pattern: Text): number;
  rangeEnd(pattern: Text): number;
}

/** Binary search in a suffix array, given as its 1-based query: O(|P| log n) for each end of a range. */
export function searchSuffixArray(text: Text, sa: (i: number) => number): PatternSearch {
  /** Zero when the suffix at j starts with the pattern. */
  function compare(j: number, pattern: Text): number {
    for (let k = 0; k < pattern.length; k++) {
      if (j + k > text.length) return -1;
      if (text[j + k - 1] !== pattern[k]) return text[j + k - 1] - pattern[k];
    }
    return 0;
  }
  function countBelow(pattern: Text, threshold: number): number {
    let [low, high] = [0, text.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(sa(middle + 1), pattern) < threshold) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return {
    rangeBeg: (pattern) => countBelow(pattern, 0),
    rangeEnd: (pattern) => countBelow(pattern, 1),
    occ(pattern) {
      const b = countBelow(pattern, 0);
      return Array.from({ length: countBelow(pattern, 1) - b }, (_, k) => sa(b + k + 1)).sort(
        (i, j) => i - j,
      );
    },
  };
}
