// Sections 2.5 to 2.7, by definition. Array positions in arguments and results are 1-based.

/** The largest element below x, or −∞ (def:predecessor). */
export function predecessor(set: readonly number[], x: number): number {
  return set.reduce((best, y) => (y < x && y > best ? y : best), -Infinity);
}

/** The parity of the number of elements below x (def:colored-predecessor). */
export function coloredPredecessor(set: readonly number[], x: number): number {
  return set.filter((y) => y < x).length % 2;
}

/** The positions i with A[i] ≥ v, in increasing order. */
export function positionsAtLeast(array: readonly number[], v: number): number[] {
  return array.map((_, index) => index + 1).filter((i) => array[i - 1] >= v);
}

/** |{i ∈ (0..j] : A[i] ≥ v}| (def:range-count-and-select). */
export function rangeCount(array: readonly number[], j: number, v: number): number {
  if (!(j >= 0 && j <= array.length))
    throw new RangeError(`range count: ${j} is outside [0..${array.length}]`);
  return array.slice(0, j).filter((value) => value >= v).length;
}

/** The r-th smallest i with A[i] ≥ v (def:range-count-and-select). */
export function rangeSelect(array: readonly number[], r: number, v: number): number {
  const positions = positionsAtLeast(array, v);
  if (!(r >= 1 && r <= positions.length)) {
    throw new RangeError(`range select: ${r} is outside [1..${positions.length}]`);
  }
  return positions[r - 1];
}

/** The leftmost position of a minimum of A(b..e] (def:rmq, rm:argmin). */
export function rangeMinimum(array: ArrayLike<number>, b: number, e: number): number {
  if (!(b >= 0 && b < e && e <= array.length)) {
    throw new RangeError(`rmq: (${b}..${e}] is not a nonempty range within (0..${array.length}]`);
  }
  let best = b + 1;
  for (let i = b + 2; i <= e; i++) if (array[i - 1] < array[best - 1]) best = i;
  return best;
}

export interface PrefixSums {
  sum: number;
  /** The smallest sum of a nonempty prefix. */
  min: number;
  /** The length of the shortest prefix with that sum. */
  argmin: number;
}

/** The three values that the grammar lemmas of appendix B return. */
export function prefixSums(values: Iterable<number>): PrefixSums {
  const result = { sum: 0, min: Infinity, argmin: 0 };
  let length = 0;
  for (const value of values) {
    length++;
    result.sum += value;
    if (result.sum < result.min) [result.min, result.argmin] = [result.sum, length];
  }
  return result;
}
