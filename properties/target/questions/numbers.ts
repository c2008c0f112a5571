// The questions that take no argument, a position, or two.
import type { Query } from "../../../oracles/oracle.ts";
import type { View } from "../../../oracles/questions/view.ts";
import { questionsFor } from "../../generators/questions.ts";
import type { Asker } from "./asker.ts";

/** A plain target scans for LCE and RMQ, so a long text gets fewer of those. */
const drawn = (query: Query, { oracle, n }: View): number[] =>
  questionsFor(query, oracle, { positions: 1 << 17, pairs: Math.min(2000, 2e8 / n) });

function* inPairs(numbers: readonly number[]): Generator<number[]> {
  for (let k = 0; k < numbers.length; k += 2) yield [numbers[k], numbers[k + 1]];
}

export const entries = (query: Query): Asker => ({
  draw: (view) => drawn(query, view).map((i) => [view.toBase(i)]),
});

export const lce: Asker = { draw: (view) => inPairs(drawn("lce", view).map((j) => view.toBase(j))) };

export const rmq: Asker = { draw: (view) => inPairs(drawn("rmq", view)) };

export const measure: Asker = { draw: () => [[]] };

export const delta: Asker = {
  ...measure,
  showAnswer: ([numerator, denominator]) =>
    denominator === 1 ? `${numerator}` : `${numerator}/${denominator}`,
};
