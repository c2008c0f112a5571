// Tells the ledger how far the compressed queries were checked.
import {
  plainWords,
  SHARP_FACTOR,
  STRUCTURE_BOUNDS,
  wordsInTermsOfDelta,
  type BoundedQuery,
  type TextMeasures,
} from "../paper/bounds.ts";
import { inTermsOfDelta } from "../paper/costs.ts";
import type { Observer } from "../toolkit/contract.ts";
import { withinBound } from "../toolkit/expect.ts";

export function reachedAnswers(observer: Observer, query: string, n: number): void {
  observer.reached({ aspect: "answers", about: query, unit: "n", size: n });
}

/** Sharp if the check would have failed a structure that takes some constant times log n probes. */
export function reachedTime(observer: Observer, query: BoundedQuery, n: number, sharp = false): void {
  observer.reached({ aspect: "time", about: query, unit: "n", size: n, sharp });
}

/** The two bounds that the paper also states in δ. */
const SPACE_IN_DELTA: Partial<Record<BoundedQuery, string>> = { ilf: "δ log² n", lce: "δ log^(4+ε) n" };

/** Holds a structure's words to its bounds. A bound is sharp where it is well below the plain array. */
export function expectSpace(
  observer: Observer,
  query: BoundedQuery,
  words: number,
  measures: TextMeasures,
): void {
  const expect = (about: string, space: string, limit: number): void => {
    withinBound(observer, `${query} words ≤ C ${space}`, words, limit);
    const sharp = SHARP_FACTOR * limit <= plainWords(query, measures.n);
    observer.reached({ aspect: "space", about, unit: "n", size: measures.n, sharp });
  };
  const [bound, inDelta] = [STRUCTURE_BOUNDS[query], SPACE_IN_DELTA[query]];
  expect(query, bound.space, bound.words(measures));
  if (inDelta !== undefined) expect(inTermsOfDelta(query), inDelta, wordsInTermsOfDelta(query, measures));
}
