import type { Fraction } from "./fraction.ts";
import { oneOf } from "./one-of.ts";
import type { Text } from "./text.ts";

export const ARRAY_QUERIES = [
  "access",
  "sa",
  "isa",
  "lcp",
  "plcp",
  "bwt",
  "lf",
  "ilf",
  "phi",
  "iphi",
  "lpf",
] as const;
export const QUERIES = [...ARRAY_QUERIES, "lce", "rmq"] as const;
export const MEASURES = ["r", "z", "delta"] as const;
export const OPERATIONS = [...QUERIES, ...MEASURES] as const;

/** A query that takes one position or rank. */
export type ArrayQuery = (typeof ARRAY_QUERIES)[number];
export type Query = (typeof QUERIES)[number];
export type Measure = (typeof MEASURES)[number];
export type Operation = Query | Measure;

/**
 * Answers queries about one text, in the paper's conventions (section 2): positions and ranks are 1-based,
 * there is no sentinel, and BWT, LF and Φ wrap around. An argument out of range throws a `RangeError`.
 */
export interface Oracle extends Record<ArrayQuery, (i: number) => number> {
  readonly n: number;
  /** The length of the longest common prefix of T[i..n] and T[j..n]. */
  lce(i: number, j: number): number;
  /** The leftmost position of a minimum of LCP(b..e]. */
  rmq(b: number, e: number): number;
  r(): number;
  z(): number;
  delta(): Fraction;
}

export type OracleFactory = (text: Text) => Oracle;

export function isMeasure(operation: Operation): operation is Measure {
  return operation === "r" || operation === "z" || operation === "delta";
}

export function arityOf(operation: Operation): number {
  if (isMeasure(operation)) return 0;
  return operation === "lce" || operation === "rmq" ? 2 : 1;
}

/** Asks a query whose name is known only at run time. One-argument queries ignore `second`. */
export function ask(oracle: Oracle, query: Query, first: number, second: number): number {
  return query === "lce" || query === "rmq" ? oracle[query](first, second) : oracle[query](first);
}

/** The whole array of a query, in a plain array indexed from 0. */
export function arrayOf(oracle: Oracle, query: ArrayQuery): number[] {
  oneOf("arrayOf", query, ARRAY_QUERIES);
  const values: number[] = [];
  for (let i = 1; i <= oracle.n; i++) values.push(oracle[query](i));
  return values;
}

/** Returns `i` if it lies in [1..n]. */
export function checkPosition(query: Query, i: number, n: number): number {
  if (i >= 1 && i <= n && Number.isInteger(i)) return i;
  throw new RangeError(`${query}: ${i} is outside [1..${n}]`);
}

export function checkRange(b: number, e: number, n: number): void {
  if (b >= 0 && b < e && e <= n && Number.isInteger(b) && Number.isInteger(e)) return;
  throw new RangeError(`rmq: (${b}..${e}] is not a nonempty range within (0..${n}]`);
}
