import { argumentShift, expectedAnswer, textAsSeen } from "../../oracles/external/convention.ts";
import { askAll } from "../../oracles/external/oracle.ts";
import type { Session } from "../../oracles/external/session.ts";
import type { TargetSettings } from "../../oracles/external/settings.ts";
import { formatFraction, fraction } from "../../oracles/fraction.ts";
import { arityOf, isMeasure, type Measure, type Oracle } from "../../oracles/oracle.ts";
import type { Text } from "../../oracles/text.ts";
import { same } from "../toolkit/expect.ts";
import { describeQuery, questionsFor } from "../generators/questions.ts";
import { referenceOracle } from "../toolkit/kit.ts";

/** A plain target scans for LCE and RMQ, so a long text gets fewer of those. */
const budgetFor = (n: number): { positions: number; pairs: number } => ({
  positions: 1 << 17,
  pairs: Math.min(2000, 2e8 / n),
});

export function judgeOf(text: Text, settings: TargetSettings): Oracle {
  return referenceOracle(textAsSeen(text, settings));
}

async function expectMeasure(
  session: Session,
  reference: Oracle,
  measure: Measure,
  timeoutMs: number,
): Promise<void> {
  const [value, denominator] = await session.ask(measure, [], timeoutMs);
  if (measure !== "delta") {
    same(measure, reference[measure](), value);
    return;
  }
  // δ need not come in lowest terms.
  const isFraction =
    Number.isSafeInteger(value) && Number.isSafeInteger(denominator) && value >= 0 && denominator > 0;
  same(
    measure,
    formatFraction(reference.delta()),
    isFraction ? formatFraction(fraction(value, denominator)) : `${value}/${denominator}`,
  );
}

/** Asks every offered query about the loaded text. A difference is told in the target's own conventions. */
export async function expectAnswers(
  session: Session,
  settings: TargetSettings,
  reference: Oracle,
  timeoutMs: number,
): Promise<void> {
  for (const operation of settings.queries) {
    if (isMeasure(operation)) {
      await expectMeasure(session, reference, operation, timeoutMs);
      continue;
    }
    const [arity, shift] = [arityOf(operation), argumentShift(operation, settings)];
    const args = questionsFor(operation, reference, budgetFor(reference.n));
    const answers = await askAll(
      session,
      operation,
      arity,
      args.map((argument) => argument + shift),
      timeoutMs,
    );
    for (let k = 0; k < answers.length; k++) {
      const [first, second] = [args[k * arity], args[k * arity + arity - 1]];
      const expected = expectedAnswer(reference, settings, operation, first, second);
      if (expected !== answers[k])
        same(describeQuery(operation, first + shift, second + shift), expected, answers[k]);
    }
    const length = session.arrayLengths[operation];
    if (length !== undefined) same(`${operation}.length`, reference.n, length);
  }
}
