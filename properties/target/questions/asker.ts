import type { Answer, Arguments } from "../../../oracles/questions/question.ts";
import type { View } from "../../../oracles/questions/view.ts";

/** How one kind of question is put to a target: which arguments it gets, and how a difference is shown. */
export interface Asker {
  /** In the target's conventions. The choice depends on the text alone, so that a saved text replays. */
  draw(view: View): Iterable<Arguments>;
  readonly showAnswer?: (answer: Answer) => string;
}
