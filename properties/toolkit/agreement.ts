import { formatFraction } from "../../oracles/fraction.ts";
import {
  arityOf,
  ask,
  isMeasure,
  type ArrayQuery,
  type Measure,
  type Operation,
  type Oracle,
} from "../../oracles/oracle.ts";
import type { Observer } from "./contract.ts";
import { same } from "./expect.ts";
import { describeQuery, questionsFor, type QuestionBudget } from "../generators/questions.ts";

const IN_PROCESS_BUDGET: QuestionBudget = { positions: 1 << 17, pairs: 4000 };

function measureText(oracle: Oracle, measure: Measure): string {
  return measure === "delta" ? formatFraction(oracle.delta()) : String(oracle[measure]());
}

function expectSameArray(reference: Oracle, subject: Oracle, query: ArrayQuery, note: string): void {
  const [expected, actual] = [reference[query].bind(reference), subject[query].bind(subject)];
  for (let i = 1; i <= reference.n; i++)
    if (expected(i) !== actual(i)) same(describeQuery(query, i, i) + note, expected(i), actual(i));
}

/** The one comparison that serves every implementation of the oracle interface. */
export function expectAgreement(
  reference: Oracle,
  subject: Oracle,
  operations: readonly Operation[],
  note = "",
  budget: QuestionBudget = IN_PROCESS_BUDGET,
): void {
  for (const operation of operations) {
    if (isMeasure(operation)) {
      same(operation + note, measureText(reference, operation), measureText(subject, operation));
      continue;
    }
    if (operation !== "lce" && operation !== "rmq" && reference.n <= budget.positions) {
      expectSameArray(reference, subject, operation, note);
      continue;
    }
    const args = questionsFor(operation, reference, budget);
    for (let k = 0, arity = arityOf(operation); k < args.length; k += arity) {
      const [first, second] = [args[k], args[k + arity - 1]];
      const [expected, actual] = [
        ask(reference, operation, first, second),
        ask(subject, operation, first, second),
      ];
      if (expected !== actual) same(describeQuery(operation, first, second) + note, expected, actual);
    }
  }
}

/** Records how repetitive a generated text was. */
export function tallyShape(reference: Oracle, observer: Observer): void {
  let largest = 0;
  for (let i = 1; i <= reference.n; i++) largest = Math.max(largest, reference.lcp(i));
  const powerOfFourAbove = (x: number): number => 4 ** Math.ceil(Math.log2(Math.max(x, 1)) / 2);
  observer.tally("largest LCP", `≤ ${powerOfFourAbove(largest)}`);
  observer.tally("n / r", `≤ ${powerOfFourAbove(reference.n / reference.r())}`);
}
