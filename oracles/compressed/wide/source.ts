import type { Oracle } from "../../oracle.ts";

/** What takes the place of the plain arrays when a text is too long for them. The block oracle is one. */
export interface Source extends Oracle {
  /** The rows at which a run of the BWT starts. */
  runHeads(): readonly number[];
  /** The leftmost position where T[j..j + length) occurs. */
  firstOccurrence(j: number, length: number): number;
}
