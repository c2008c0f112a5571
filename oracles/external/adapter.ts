// An implementation written in JavaScript, as `--module`, `serve` and the library take it.
import type { Arguments } from "../questions/question.ts";
import { QUESTIONS, type QuestionName } from "../questions/table.ts";
import type { Fraction } from "../fraction.ts";
import { allocateText, type Text } from "../text.ts";
import type { DeclaredSettings, TargetSettings } from "./settings.ts";

/** A function, or for a query of one argument the whole array, first element first. A measure may be its value. */
export type Answerer =
  | ((first: number, second: number) => number | bigint | Fraction)
  | ArrayLike<number | bigint>
  | number
  | Fraction;

export type Index = Partial<Record<QuestionName, Answerer>>;

export interface Adapter {
  readonly settings: DeclaredSettings | string;
  /** The text is a copy, of the narrowest array type that holds the declared symbols. */
  build(text: Text): Index | Promise<Index>;
}

export function copyFor(symbols: ArrayLike<number>, settings: TargetSettings): Text {
  const text = allocateText(symbols.length, settings.symbols[1]);
  text.set(symbols);
  return text;
}

/** The index lacks a declared query. The stack would show only our own frames. */
export class MissingAnswerer extends TypeError {}

/** The length of a query's whole array, if the index has one. No query would reach an entry too many. */
export function arrayLengthOf(index: Index | undefined, name: QuestionName): number | undefined {
  const answerer: unknown = QUESTIONS[name].entries ? index?.[name] : undefined;
  return typeof answerer === "object" && answerer !== null && "length" in answerer
    ? Number(answerer.length)
    : undefined;
}

/** The index's answers, unchecked: whatever it gives is for the judge to see. */
export function answersOf(
  index: Index,
  name: QuestionName,
  asked: readonly Arguments[],
  base: number,
): unknown[][] {
  const answerer = (index as Index | undefined)?.[name];
  if (answerer === undefined)
    throw new MissingAnswerer(`build() must return an object with the key "${name}"`);
  const { takes, spread = (value: unknown) => [value] } = QUESTIONS[name];
  return asked.map((args) => {
    if (typeof answerer === "function") return spread(Reflect.apply(answerer, index, args));
    return spread(takes === 0 ? answerer : (answerer as ArrayLike<unknown>)[args[0] - base]);
  });
}
