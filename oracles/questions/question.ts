import type { View } from "./view.ts";

/** The arguments of one question, in the target's conventions. */
export type Arguments = ArrayLike<number>;
export type Answer = readonly number[];

/** One kind of question that a target can be asked: its form on the wire, and its right answer. */
export interface Question {
  /** How many numbers it takes and gives. A pattern and a list have any length. */
  readonly takes: 0 | 1 | 2 | "pattern";
  readonly gives: 1 | 2 | "list";
  /** Its answers are positions or ranks, which start at the target's base. */
  readonly givesPosition?: boolean;
  right(view: View, args: Arguments): Answer;
  /** Where an answer can be written in several ways: the one in which it is compared. */
  readonly normal?: (answer: Answer, view: View) => Answer;
  /** The numbers in what a JavaScript function returned, where that is not one number. */
  readonly spread?: (value: unknown) => unknown[];
  /** The reverse of `spread`, where that is no list. */
  readonly gather?: (answer: Answer) => unknown;
  /** For an array: how many entries it has. */
  readonly entries?: (view: View) => number;
}
