// An implementation written in JavaScript, as `--module`, `serve` and the library take it.
import { arityOf, type Operation } from "../oracle.ts";
import type { Fraction } from "../fraction.ts";
import { allocateText, type Text } from "../text.ts";
import type { DeclaredSettings, TargetSettings } from "./settings.ts";

/** A function, or for a query of one argument the whole array, first element first. A measure may be its value. */
export type Answerer =
  | ((first: number, second: number) => number | bigint | Fraction)
  | ArrayLike<number | bigint>
  | number
  | Fraction;

export type Index = Partial<Record<Operation, Answerer>>;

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
export function arrayLengthOf(index: Index | undefined, operation: Operation): number | undefined {
  const answerer: unknown = arityOf(operation) === 1 ? index?.[operation] : undefined;
  return typeof answerer === "object" && answerer !== null && "length" in answerer
    ? Number(answerer.length)
    : undefined;
}

/** The index's answers, unchecked: whatever it gives is for the judge to see. */
export function answersOf(
  index: Index,
  operation: Operation,
  args: readonly number[],
  base: number,
): unknown[] {
  const answerer = (index as Index | undefined)?.[operation];
  if (answerer === undefined)
    throw new MissingAnswerer(`build() must return an object with the key "${operation}"`);
  const call = (...given: number[]): unknown =>
    typeof answerer === "function" ? Reflect.apply(answerer, index, given) : answerer;
  const arity = arityOf(operation);
  if (arity === 0) {
    const value = call();
    return operation === "delta" ? [(value as Fraction).numerator, (value as Fraction).denominator] : [value];
  }
  if (typeof answerer !== "function")
    return args.map((position) => (answerer as ArrayLike<unknown>)[position - base]);
  return Array.from({ length: args.length / arity }, (_, k) =>
    call(...args.slice(k * arity, (k + 1) * arity)),
  );
}
