// The BWT, and what is read off it.
import { entry } from "./entries.ts";
import type { Question } from "./question.ts";

export const bwt = entry((view, i) => view.symbol(view.oracle.sa(i) - 1 || view.n));

export const r: Question = { takes: 0, gives: 1, right: ({ oracle }) => [oracle.r()] };
