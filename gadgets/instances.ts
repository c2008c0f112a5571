export type InstanceKind = "permutation" | "set";

function faultIn(values: readonly number[], max: number): string | undefined {
  if (values.length === 0) return "it is empty";
  const seen = new Set<number>();
  for (const value of values) {
    if (!(Number.isInteger(value) && value >= 1 && value <= max)) return `${value} is outside [1..${max}]`;
    if (seen.has(value)) return `${value} is repeated`;
    seen.add(value);
  }
  return undefined;
}

/** Why the values are not a permutation of 1..n, or an increasing m-subset of [1..m²]; undefined if they are. */
export function instanceFault(kind: InstanceKind, values: readonly number[]): string | undefined {
  const m = values.length;
  const unsorted = values.some((value, i) => value < values[i - 1])
    ? "it is not in increasing order"
    : undefined;
  const fault = kind === "permutation" ? faultIn(values, m) : (faultIn(values, m * m) ?? unsorted);
  if (fault === undefined) return undefined;
  return `not a ${kind === "permutation" ? `permutation of 1..${m}` : `set of ${m} values in [1..m²]`}: ${fault}`;
}

/** An instance of size m on which every gadget of that kind is as long as it gets. */
export function longestInstance(kind: InstanceKind, m: number): number[] {
  return Array.from({ length: m }, (_, i) => (kind === "permutation" ? 0 : m * m - m) + i + 1);
}
