// Between the paper's conventions and a target's. `reference` is always an oracle of the text that the
// target's answers are about, which includes the sentinel if it has one.
import { ask, type Oracle, type Query } from "../oracle.ts";
import { withSentinel, type Text } from "../text.ts";
import type { Convention } from "./settings.ts";

const GIVES_POSITION: readonly Query[] = ["sa", "isa", "lf", "ilf", "phi", "iphi", "rmq"];

export function givesSymbol(query: Query): boolean {
  return query === "access" || query === "bwt";
}

export function textAsSeen(text: Text, { sentinel }: Convention): Text {
  return sentinel === "none" ? text : withSentinel(text);
}

/** What to add to an argument. (b..e] from 1 and [b..e) from 0 are the same range. */
export function argumentShift(query: Query, { base }: Convention): number {
  return query === "rmq" ? 0 : base - 1;
}

/** What to add to an answer. */
export function answerShift(query: Query, { base, sentinel }: Convention): number {
  if (givesSymbol(query)) return sentinel === "none" ? 0 : -1;
  return GIVES_POSITION.includes(query) ? base - 1 : 0;
}

/** The same queries on the array LCP[2], …, LCP[n], 0. */
function withNextNeighbour(reference: Oracle, query: Query, first: number, second: number): number {
  const { n } = reference;
  if (query === "lcp") return first < n ? reference.lcp(first + 1) : 0;
  if (query === "plcp") return withNextNeighbour(reference, "lcp", reference.isa(first), 0);
  if (query !== "rmq") return ask(reference, query, first, second);
  if (first === n - 1) return n;
  const lowest = reference.rmq(first + 1, Math.min(second + 1, n));
  return second < n || reference.lcp(lowest) === 0 ? lowest - 1 : n;
}

/** What a correct target answers, for arguments in the paper's conventions. */
export function expectedAnswer(
  reference: Oracle,
  convention: Convention,
  query: Query,
  first: number,
  second: number,
): number {
  const answer =
    convention.lcp === "next"
      ? withNextNeighbour(reference, query, first, second)
      : ask(reference, query, first, second);
  return answer + answerShift(query, convention);
}
