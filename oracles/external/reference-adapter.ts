import type { OracleFactory } from "../oracle.ts";
import type { Arguments } from "../questions/question.ts";
import { QUESTIONS, type QuestionName } from "../questions/table.ts";
import { View } from "../questions/view.ts";
import type { Adapter } from "./adapter.ts";
import { parseSettings } from "./settings.ts";

function answerer(name: QuestionName, view: View): (...given: (number | Arguments)[]) => unknown {
  const question = QUESTIONS[name];
  return (...given) => {
    const args = (question.takes === "pattern" ? given[0] : given) as Arguments;
    const last = view.toBase(question.entries?.(view) ?? Infinity);
    if (question.entries && !(args[0] >= view.toBase(1) && args[0] <= last))
      throw new RangeError(`${name}: ${args[0]} is outside [${view.toBase(1)}..${last}]`);
    const answer = question.right(view, args);
    return question.gather?.(answer) ?? (question.gives === 1 ? answer[0] : answer);
  };
}

/** The right answers under any settings, as an adapter. */
export function referenceAdapter(words: string, oracleOf: OracleFactory): Adapter {
  const settings = parseSettings(words);
  return {
    settings: words,
    build(text) {
      const view = new View(text, settings, oracleOf);
      return Object.fromEntries(settings.queries.map((name) => [name, answerer(name, view)]));
    },
  };
}
