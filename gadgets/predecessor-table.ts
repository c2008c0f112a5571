/** A_val of the three predecessor theorems: a₀ = −∞, then the set. */
export function valueTable(set: readonly number[]): number[] {
  return [-Infinity, ...set];
}

/** Their common first step: outside [1..m²] the table alone answers. Inside, `indexOf` asks the oracle. */
export function predecessorBy(values: readonly number[], x: number, indexOf: (m: number) => number): number {
  const m = values.length - 1;
  if (x < 1) return values[0];
  if (x > m * m) return values[m];
  return values[indexOf(m)];
}
