import type { PlainArrays } from "../linear/arrays.ts";
import type { Query } from "../oracle.ts";
import { anchoredByCycle, anchoredByLeftmostOccurrence } from "./anchors.ts";
import { buildBlocks, type Blocks } from "./blocks.ts";
import { differences, parseToSlp } from "./grammar/parse.ts";
import { buildSumIndex, type SumIndex } from "./grammar/sum-index.ts";
import { widen } from "./grammar/widen.ts";
import { buildInverseLf, type InverseLf } from "./inverse-lf.ts";
import { piecesOf, type Pieces } from "./pieces.ts";
import type { Tuning } from "./tuning.ts";

/** One structure for each query but LCE, which uses three of the others. Their positions are 0-based. */
export interface Structures {
  access: Blocks;
  sa: Blocks;
  isa: Blocks;
  lcp: Blocks;
  plcp: Pieces;
  bwt: Pieces;
  lf: Pieces;
  ilf: InverseLf;
  phi: Pieces;
  iphi: Pieces;
  lpf: Pieces;
  rmq: SumIndex;
}

export type StructureName = keyof Structures;

export const BUILDERS: {
  [Name in StructureName]: (arrays: PlainArrays, tuning: Tuning) => Structures[Name];
} = {
  access: (arrays, tuning) => buildBlocks(anchoredByLeftmostOccurrence(arrays), tuning),
  sa: ({ sa, isa, lf }, tuning) => buildBlocks(anchoredByCycle(sa, lf, sa, isa), tuning),
  isa: ({ sa, isa, phi }, tuning) => buildBlocks(anchoredByCycle(isa, phi, isa, sa), tuning),
  lcp: ({ sa, isa, lf, lcp }, tuning) => buildBlocks(anchoredByCycle(lcp, lf, sa, isa), tuning),
  plcp: ({ plcp }, tuning) => piecesOf(plcp, -1, tuning),
  bwt: ({ bwt }, tuning) => piecesOf(bwt, 0, tuning),
  lf: ({ lf }, tuning) => piecesOf(lf, 1, tuning),
  ilf: buildInverseLf,
  phi: ({ phi }, tuning) => piecesOf(phi, 1, tuning),
  iphi: ({ iphi }, tuning) => piecesOf(iphi, 1, tuning),
  // The paper has no structure for LPF, and no bound is claimed for its number of pieces.
  lpf: ({ lpf }, tuning) => piecesOf(lpf, -1, tuning),
  rmq: ({ lcp }, { tau, shortcuts }) =>
    buildSumIndex(widen(parseToSlp(differences(lcp)), Math.log2(tau)), shortcuts),
};

export function structuresFor(query: Query): StructureName[] {
  return query === "lce" ? ["isa", "rmq", "lcp"] : [query];
}
