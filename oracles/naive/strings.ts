// Section 2.1, by definition. Positions in arguments and results are 1-based.
import { checkTextType, type Text } from "../text.ts";

/** lcp(U[i..], V[j..]). */
function commonPrefix(u: Text, i: number, v: Text, j: number): number {
  let length = 0;
  while (i + length <= u.length && j + length <= v.length && u[i + length - 1] === v[j + length - 1])
    length++;
  return length;
}

/** Negative if U[i..] ≺ V[j..], zero if they are equal. A proper prefix is the smaller. */
function compare(u: Text, i: number, v: Text, j: number): number {
  const length = commonPrefix(u, i, v, j);
  if (i + length > u.length || j + length > v.length) return u.length - i - (v.length - j);
  return u[i + length - 1] - v[j + length - 1];
}

export function positionsOf(text: Text): number[] {
  const positions: number[] = [];
  for (let j = 1; j <= text.length; j++) positions.push(j);
  return positions;
}

export function lce(text: Text, i: number, j: number): number {
  return commonPrefix(text, i, text, j);
}

export function compareSuffixes(text: Text, i: number, j: number): number {
  return compare(text, i, text, j);
}

/** Occ(P, T), in increasing order (def:occ). */
export function occ(pattern: Text, text: Text): number[] {
  for (const argument of [pattern, text]) checkTextType(argument, "occ");
  const positions: number[] = [];
  for (let j = 1; j <= text.length; j++)
    if (commonPrefix(text, j, pattern, 1) === pattern.length) positions.push(j);
  return positions;
}

/** How many suffixes are smaller than the pattern (def:occ). */
export function rangeBeg(pattern: Text, text: Text): number {
  for (const argument of [pattern, text]) checkTextType(argument, "rangeBeg");
  let smaller = 0;
  for (let j = 1; j <= text.length; j++) if (compare(text, j, pattern, 1) < 0) smaller++;
  return smaller;
}

export function rangeEnd(pattern: Text, text: Text): number {
  return rangeBeg(pattern, text) + occ(pattern, text).length;
}

export interface Run {
  symbol: number;
  length: number;
}

/** RL(S). */
export function runLengthEncoding(symbols: Iterable<number>): Run[] {
  const runs: Run[] = [];
  for (const symbol of symbols) {
    const last = runs.at(-1);
    if (last?.symbol === symbol) last.length++;
    else runs.push({ symbol, length: 1 });
  }
  return runs;
}
