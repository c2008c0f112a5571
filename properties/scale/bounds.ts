import { PART_BOUNDS } from "../paper/bounds.ts";

/** Derived, for a text that is not spelled out: three directories, a search among six starts, and the value. */
export const wideRunProbes = (n: number, hasTrie: boolean): number =>
  7 + (hasTrie ? PART_BOUNDS.yFastProbes(Math.ceil(Math.log2(n + 1))) : 0);

/** The words of th:phi-lower-bound's structure: O(r) = O(δ log² n), with δ = O(m) and n = O(m³). The constants are chosen. */
export const lowerBoundWords = (m: number): number => 2 * (m + 8) * Math.log2(m + 3) ** 2;
