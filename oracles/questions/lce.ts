import type { Question } from "./question.ts";

export const lce: Question = {
  takes: 2,
  gives: 1,
  right: (view, args) => [view.oracle.lce(view.fromBase(args[0]), view.fromBase(args[1]))],
};
