// LF⁻¹ as section 5.4.3 builds it: on T′ = T with a sentinel, where it is linear between the LF images of
// the BWT's run heads (lm:ilf-upper-bound), and translated back (lm:ilf-for-string-without-dollar).
// Space: O(r) words. Probes: O(log log n).
import type { PlainArrays } from "../linear/arrays.ts";
import { IntList } from "./parts/int-list.ts";
import { piecesFromStarts, pieceValue, type Pieces } from "./pieces.ts";
import type { Tuning } from "./tuning.ts";

export interface InverseLf<Linear = Pieces> {
  /** i_first and i_last, 0-based. */
  readonly first: number;
  readonly last: number;
  /** LF⁻¹ of T′. */
  readonly pieces: Linear;
}

/** Three arrays by their 0-based rows. */
type RowArrays = Record<"bwt" | "lf" | "ilf", (row: number) => number>;

/** T′ needs no sort of its own: its row 0 is the sentinel, and its row i + 1 is row i of T. */
export function withSentinelRow(first: number, last: number, { bwt, lf, ilf }: RowArrays): RowArrays {
  return {
    bwt: (row) => (row === 0 ? bwt(first) : row === first + 1 ? -1 : bwt(row - 1)),
    lf: (row) => (row === 0 ? last + 1 : row === first + 1 ? 0 : lf(row - 1) + 1),
    ilf: (row) => (row === 0 ? first + 1 : row === last + 1 ? 0 : ilf(row - 1) + 1),
  };
}

export function buildInverseLf({ isa, bwt, lf, ilf }: PlainArrays, tuning: Tuning): InverseLf {
  const n = isa.length;
  const [first, last] = [isa[0], isa[n - 1]];
  const rows = withSentinelRow(first, last, { bwt: (i) => bwt[i], lf: (i) => lf[i], ilf: (i) => ilf[i] });
  const images = new IntList();
  for (let row = 0; row <= n; row++)
    if (row === 0 || rows.bwt(row) !== rows.bwt(row - 1)) images.push(rows.lf(row));
  return { first, last, pieces: piecesFromStarts(n + 1, images.toArray().sort(), rows.ilf, 1, tuning) };
}

/** LF⁻¹ with a 0-based argument and result. */
export function inverseLfAt(structure: InverseLf, row: number): number {
  return row === structure.last ? structure.first : pieceValue(structure.pieces, row + 1) - 1;
}
