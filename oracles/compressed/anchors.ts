// Where the blocks of blocks.ts find their copies.
import type { PlainArrays } from "../linear/arrays.ts";
import { phraseStarts } from "../linear/previous-factors.ts";
import type { Anchored } from "./blocks.ts";

/**
 * For an array that the permutation `step` shifts piecewise: SA and LCP under LF, SA⁻¹ under Φ. An anchor
 * is a place where `step` is not consecutive or the shift changes; there are O(r). A block with no anchor
 * inside moves whole under `step`, so it is followed until it has one.
 *
 * `step` is a single cycle, and `timeOf` numbers it so that each step lowers the time by one.
 */
export function anchoredByCycle(values: Int32Array, step: Int32Array, timeOf: Int32Array, atTime: Int32Array): Anchored {
  const n = values.length;
  // By time: the length of the longest block that starts there and has no anchor inside.
  const room = new Int32Array(n);
  let anchorCount = 1;
  for (let i = n - 1, nextAnchor = n; i >= 0; i--) {
    room[timeOf[i]] = nextAnchor - i;
    if (i === 0) break;
    const movesWithPrevious =
      step[i] === step[i - 1] + 1 &&
      values[i] - values[step[i]] === values[i - 1] - values[step[i - 1]] &&
      timeOf[i] !== 0 &&
      timeOf[i - 1] !== 0;
    if (movesWithPrevious) continue;
    nextAnchor = i;
    anchorCount++;
  }
  const stopAt = new Int32Array(n);
  return {
    values,
    anchorCount,
    copiesOf(length) {
      for (let time = 1; time < n; time++) stopAt[time] = room[time] < length ? time : stopAt[time - 1];
      return (start) => atTime[stopAt[timeOf[start]]];
    },
  };
}

/**
 * For the text itself. The leftmost occurrence of a block of two or more symbols crosses the end of an LZ77
 * phrase, so there are z = O(δ log n) anchors.
 */
export function anchoredByLeftmostOccurrence({ text, sa, isa, lcp }: PlainArrays): Anchored {
  const n = text.length;
  const leftmost = new Int32Array(n);
  return {
    values: text,
    anchorCount: phraseStarts(text, sa).length,
    copiesOf(length) {
      for (let from = 0, to = 1; from < n; from = to++) {
        let smallest = sa[from];
        for (; to < n && lcp[to] >= length; to++) smallest = Math.min(smallest, sa[to]);
        for (let rank = from; rank < to; rank++) leftmost[rank] = smallest;
      }
      return (start) => leftmost[isa[start]];
    },
  };
}
