// An implementation written in JavaScript, as `--module`, `serve` and the library take it.
import type { Fraction } from "../fraction.ts";
import type { Arguments } from "../questions/question.ts";
import { QUESTIONS, type QuestionName } from "../questions/table.ts";
import type { Text } from "../text.ts";
import { copyFor } from "./binary.ts";
import type { ArrayLengths } from "./session.ts";
import type { DeclaredSettings, TargetSettings } from "./settings.ts";

type Integer = number | bigint;

/** A function, or for a query of one argument the whole array, first element first. A measure may be its value. */
export type Answerer =
  ((first: number, second: number) => Integer | Fraction) | ArrayLike<Integer> | number | Fraction;

/** A pattern comes in the same type of array as the text. */
interface Searches {
  count(pattern: Text): Integer;
  locate(pattern: Text): Iterable<Integer>;
  range(pattern: Text): Iterable<Integer>;
  match(pattern: Text): Integer;
}

export type Index = Partial<Record<Exclude<QuestionName, keyof Searches>, Answerer> & Searches>;

export interface Adapter {
  readonly settings: DeclaredSettings | string;
  /**
   * The text is a copy, of the narrowest array type that holds the declared symbols. "skip" says that it is
   * outside what the implementation promises to take.
   */
  build(text: Text): Index | "skip" | Promise<Index | "skip">;
}

/** The index lacks a declared query. The stack would show only our own frames. */
export class MissingAnswerer extends TypeError {}

/** The index's whole array for a query, if it has one. */
export function wholeArray(index: Index | undefined, name: QuestionName): ArrayLike<unknown> | undefined {
  const answerer: unknown = QUESTIONS[name].entries && index?.[name];
  return typeof answerer === "object" && answerer !== null && "length" in answerer
    ? (answerer as ArrayLike<unknown>)
    : undefined;
}

export function arrayLengthsOf(index: Index, { queries }: TargetSettings): ArrayLengths {
  return Object.fromEntries(
    queries.flatMap((name) => {
      const array = wholeArray(index, name);
      return array ? [[name, array.length]] : [];
    }),
  );
}

/** The index's answers, unchecked: whatever it gives is for the judge to see. */
export function answersOf(
  index: Index,
  name: QuestionName,
  asked: readonly Arguments[],
  settings: TargetSettings,
): unknown[][] {
  const answerer: unknown = (index as Index | undefined)?.[name];
  if (answerer === undefined)
    throw new MissingAnswerer(`build() must return an object with the key "${name}"`);
  const { takes, spread = (value: unknown) => [value] } = QUESTIONS[name];
  if (typeof answerer === "function")
    return asked.map((args) =>
      spread(Reflect.apply(answerer, index, takes === "pattern" ? [copyFor(args, settings)] : args)),
    );
  if (takes !== 0 && takes !== 1)
    throw new MissingAnswerer(`the "${name}" that build() returns must be a function`);
  return asked.map((args) =>
    spread(takes === 0 ? answerer : (answerer as ArrayLike<unknown>)[args[0] - settings.base]),
  );
}
