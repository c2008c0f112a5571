// LCP, and the questions that follow its choice of neighbour.
import { entry } from "./entries.ts";
import type { Question } from "./question.ts";
import type { View } from "./view.ts";

function lcpAt({ oracle, convention, n }: View, i: number): number {
  if (convention.lcp === "previous") return oracle.lcp(i);
  return i < n ? oracle.lcp(i + 1) : 0;
}

function leftmostMinimum({ oracle, convention, n }: View, b: number, e: number): number {
  if (convention.lcp === "previous") return oracle.rmq(b, e);
  if (b === n - 1) return n;
  const lowest = oracle.rmq(b + 1, Math.min(e + 1, n));
  return e < n || oracle.lcp(lowest) === 0 ? lowest - 1 : n;
}

export const lcpEntries = ({ convention, n }: View): number =>
  convention.lcp === "short" ? Math.max(0, n - 1) : n;

export const lcp = entry(lcpAt, lcpEntries);

export const plcp = entry((view, j) =>
  view.convention.lcp === "previous" ? view.oracle.plcp(j) : lcpAt(view, view.oracle.isa(j)),
);

/** (b..e] from 1 and [b..e) from 0 are the same range, so the base moves only the answer. */
export const rmq: Question = {
  takes: 2,
  gives: 1,
  givesPosition: true,
  right: (view, args) => [view.toBase(leftmostMinimum(view, args[0], args[1]))],
};
