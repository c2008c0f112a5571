import { fraction, type Fraction } from "../fraction.ts";
import type { Question } from "./question.ts";

export const z: Question = { takes: 0, gives: 1, right: (view) => [view.n === 0 ? 0 : view.oracle.z()] };

const spread = (value: unknown): number[] => [(value as Fraction).numerator, (value as Fraction).denominator];

export const delta: Question = {
  takes: 0,
  gives: 2,
  spread,
  gather: ([numerator, denominator]) => ({ numerator, denominator }),
  right: ({ oracle }) => spread(oracle.delta()),
  normal: ([numerator, denominator]) =>
    Number.isSafeInteger(numerator) && Number.isSafeInteger(denominator) && numerator >= 0 && denominator > 0
      ? spread(fraction(numerator, denominator))
      : [numerator, denominator],
};
