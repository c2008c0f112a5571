// The questions about a pattern, from Occ, RangeBeg and RangeEnd (def:occ).
import { searchSuffixArray } from "../linear/pattern-search.ts";
import type { Arguments, Question } from "./question.ts";
import { perView, type View } from "./view.ts";

type Rows = [rangeBeg: number, rangeEnd: number];

/** Several questions, and the budget for them, ask about the same pattern. */
const searched = perView(() => new WeakMap<Arguments, Rows>());

/** The pattern's suffixes are the rows (RangeBeg..RangeEnd]. */
export function rowsOf(view: View, pattern: Arguments): Rows {
  if (view.n === 0) return [0, 0];
  const known = searched(view).get(pattern);
  if (known) return known;
  const { recoding, oracle } = view;
  const [search, coded] = [searchSuffixArray(recoding.text, (i) => oracle.sa(i)), recoding.pattern(pattern)];
  const rows: Rows = [search.rangeBeg(coded), search.rangeEnd(coded)];
  searched(view).set(pattern, rows);
  return rows;
}

export function occurrences(view: View, pattern: Arguments): number {
  const [begin, end] = rowsOf(view, pattern);
  return end - begin;
}

const ascending = (positions: readonly number[]): number[] => Array.from(Float64Array.from(positions).sort());

/** A list, or anything else that can be iterated. What cannot is passed on whole, for the judge to refuse. */
const listed = (value: unknown): unknown[] =>
  typeof value === "object" && value !== null && Symbol.iterator in value
    ? [...(value as Iterable<unknown>)]
    : [`${String(value)} and not a list`];

export const count: Question = {
  takes: "pattern",
  gives: 1,
  right: (view, pattern) => [occurrences(view, pattern)],
};

export const locate: Question = {
  takes: "pattern",
  gives: "list",
  spread: listed,
  normal: ascending,
  right(view, pattern) {
    const [begin, end] = rowsOf(view, pattern);
    return Array.from({ length: end - begin }, (_, k) => view.toBase(view.oracle.sa(begin + k + 1)));
  },
};

/** (b..e] from 1 and [b..e) from 0 are the same rows. For an absent pattern any b ≥ e will do. */
export const range: Question = {
  takes: "pattern",
  gives: 2,
  spread: listed,
  right: rowsOf,
  normal: ([begin, end]) => (begin < end ? [begin, end] : [0, 0]),
};

/** The suffix that shares most with a pattern is one of the two between which it sorts. */
export const match: Question = {
  takes: "pattern",
  gives: 1,
  right(view, pattern) {
    const [begin] = rowsOf(view, pattern);
    const shared = (row: number): number => {
      const before = view.oracle.sa(row) - 1;
      let length = 0;
      while (length < pattern.length && view.text[before + length] === pattern[length]) length++;
      return length;
    };
    return [Math.max(0, ...[begin, begin + 1].filter((row) => row >= 1 && row <= view.n).map(shared))];
  },
};
