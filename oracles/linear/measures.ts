import { fraction, type Fraction } from "../fraction.ts";
import type { Text } from "../text.ts";

export function countRuns(symbols: Text): number {
  let runs = 1;
  for (let i = 1; i < symbols.length; i++) runs += Number(symbols[i] !== symbols[i - 1]);
  return runs;
}

/**
 * δ from the LCP values in any order. Of the n − ℓ + 1 windows of length ℓ, those whose suffix has an LCP
 * value of at least ℓ repeat the one above them, and the rest are the d_ℓ distinct ones.
 */
export function deltaFromLcpValues(lcp: Int32Array): Fraction {
  const n = lcp.length;
  const histogram = new Int32Array(n);
  for (let i = 0; i < n; i++) histogram[lcp[i]]++;
  let [bestCount, bestLength] = [0, 1];
  // The products stay below n²/4, which a double holds exactly up to the length limit.
  for (let length = 1, repeated = n; (n - length + 1) * bestLength > bestCount * length; length++) {
    repeated -= histogram[length - 1];
    const count = n - length + 1 - repeated;
    if (count * bestLength > bestCount * length) [bestCount, bestLength] = [count, length];
  }
  return fraction(bestCount, bestLength);
}
