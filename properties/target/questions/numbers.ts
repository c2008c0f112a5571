// The questions that take no argument, a position, or two.
import { separatorsDiffer } from "../../../oracles/questions/convention.ts";
import { lcpEntries } from "../../../oracles/questions/lcp.ts";
import type { Question } from "../../../oracles/questions/question.ts";
import type { View } from "../../../oracles/questions/view.ts";
import { questionsFor, rangesToAsk } from "../../generators/questions.ts";
import type { Asker } from "./asker.ts";

/** A plain target scans for LCE and RMQ, so a long text gets fewer of those. */
const pairBudget = ({ n }: View): number => Math.min(2000, Math.max(4 * n, 400), 2e8 / n);

function inPairs(numbers: readonly number[]): number[][] {
  return Array.from({ length: numbers.length / 2 }, (_, k) => numbers.slice(2 * k, 2 * k + 2));
}

export const everyEntry = ({ entries }: Question): Asker => ({
  *draw({ view }) {
    for (let i = 1, count = entries?.(view) ?? 0; i <= count; i++) yield [view.toBase(i)];
  },
});

export const lce: Asker = {
  draw({ view }) {
    if (view.n === 0) return [];
    const pairs = inPairs(
      questionsFor("lce", view.oracle, { positions: 0, pairs: pairBudget(view) }).map((j) => view.toBase(j)),
    );
    // In a collection it is a matter of taste where a suffix stops matching itself.
    const distinct = view.convention.lce === "distinct" || separatorsDiffer(view.convention);
    return pairs.filter(([i, j]) => !distinct || i !== j);
  },
};

export const rmq: Asker = { draw: ({ view }) => inPairs(rangesToAsk(lcpEntries(view), pairBudget(view))) };

export const measure: Asker = { draw: () => [[]] };

/** The empty text has a primary index only as far as it has a sentinel. */
export const primary: Asker = {
  draw: ({ view }) => (view.n > 0 || view.convention.bwt === "primary" ? [[]] : []),
};

const showFraction = ([numerator, denominator]: readonly number[]): string =>
  denominator === 1 ? `${numerator}` : `${numerator}/${denominator}`;

export const delta: Asker = {
  draw: ({ view }) => (view.n > 0 ? [[]] : []),
  showAnswers: (expected, actual) => [showFraction(expected), showFraction(actual)],
};
