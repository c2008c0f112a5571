import { askAll } from "../../oracles/external/oracle.ts";
import type { Session } from "../../oracles/external/session.ts";
import type { TargetSettings } from "../../oracles/external/settings.ts";
import type { Answer } from "../../oracles/questions/question.ts";
import { QUESTIONS } from "../../oracles/questions/table.ts";
import { View } from "../../oracles/questions/view.ts";
import type { Text } from "../../oracles/text.ts";
import { same } from "../toolkit/expect.ts";
import { referenceOracle } from "../toolkit/kit.ts";
import { ASKERS } from "./questions/table.ts";

export function judgeOf(text: Text, settings: TargetSettings): View {
  return new View(text, settings, referenceOracle);
}

/** Asks every offered query about the loaded text. A difference is told in the target's own conventions. */
export async function expectAnswers(
  session: Session,
  settings: TargetSettings,
  view: View,
  timeoutMs: number,
): Promise<void> {
  for (const name of settings.queries) {
    const [question, asker] = [QUESTIONS[name], ASKERS[name]];
    const show = asker.showAnswer ?? ((answer: Answer) => answer.join(" "));
    const asked = [...asker.draw(view)];
    const answers = await askAll(session, name, asked, timeoutMs);
    for (const [k, args] of asked.entries()) {
      const [expected, actual] = [
        question.right(view, args),
        question.normal?.(answers[k], view) ?? answers[k],
      ];
      if (expected.some((value, at) => value !== actual[at]))
        same(
          args.length === 0 ? name : `${name}(${Array.from(args).join(", ")})`,
          show(expected),
          show(actual),
        );
    }
    const length = session.arrayLengths[name];
    if (length !== undefined) same(`${name}.length`, question.entries?.(view), length);
  }
}
