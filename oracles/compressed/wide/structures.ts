// The structures of ../structures.ts from O(r polylog n) queries to a source. Their positions are 0-based.
import type { ArrayQuery } from "../../oracle.ts";
import { buildWideBlocks, type Copies, type WideBlocks } from "../blocks.ts";
import { withSentinelRow, type InverseLf } from "../inverse-lf.ts";
import type { Tuning } from "../tuning.ts";
import { copiesUnderLf, copiesUnderPhi, copiesWithRowAbove, leftmostCopies } from "./anchors.ts";
import { buildWidePieces, type WidePieces } from "./pieces.ts";
import type { Source } from "./source.ts";

export const RUN_QUERIES = ["bwt", "lf", "ilf", "phi", "iphi", "plcp"] as const;
export const BLOCK_QUERIES = ["access", "sa", "isa", "lcp"] as const;
export const WIDE_QUERIES = [...RUN_QUERIES, ...BLOCK_QUERIES] as const;
export type WideQuery = (typeof WIDE_QUERIES)[number];

/** But for LF⁻¹, they store the answers as the oracle gives them. */
export type WideStructures = Record<Exclude<(typeof RUN_QUERIES)[number], "ilf">, WidePieces> &
  Record<(typeof BLOCK_QUERIES)[number], WideBlocks> & { ilf: InverseLf<WidePieces> };

type Builder<Structure> = (source: Source, tuning: Tuning) => Structure;

const sortedSet = (values: readonly number[]): Float64Array => Float64Array.from(new Set(values)).sort();

/** The rows that LF may part from the row above: the run heads, and both sides of the suffix that wraps around. */
function cutsOf(source: Source): number[] {
  const wraps = source.isa(1);
  return [...source.runHeads(), wraps, wraps < source.n ? wraps + 1 : 1];
}

function pieces(
  query: ArrayQuery,
  slope: number,
  startsOf: (source: Source) => readonly number[],
): Builder<WidePieces> {
  return (source, tuning) => {
    const starts = sortedSet(startsOf(source).map((start) => start - 1));
    return buildWidePieces(source.n, starts, (start) => source[query](start + 1), slope, tuning);
  };
}

const suffixesAtCuts = (source: Source): number[] => cutsOf(source).map((row) => source.sa(row));

const inverseLf: Builder<InverseLf<WidePieces>> = (source, tuning) => {
  const [first, last] = [source.isa(1) - 1, source.isa(source.n) - 1];
  const rows = withSentinelRow(first, last, {
    bwt: (row) => source.bwt(row + 1),
    lf: (row) => source.lf(row + 1) - 1,
    ilf: (row) => source.ilf(row + 1) - 1,
  });
  const heads = [0, ...cutsOf(source).filter((row) => rows.bwt(row) !== rows.bwt(row - 1))];
  return {
    first,
    last,
    pieces: buildWidePieces(source.n + 1, sortedSet(heads.map(rows.lf)), rows.ilf, 1, tuning),
  };
};

function blocks(query: ArrayQuery, copiesOf: (source: Source) => Copies): Builder<WideBlocks> {
  return (source, tuning) =>
    buildWideBlocks(source.n, (start) => source[query](start + 1), copiesOf(source), tuning);
}

export const WIDE_BUILDERS: { [Name in WideQuery]: Builder<WideStructures[Name]> } = {
  bwt: pieces("bwt", 0, (source) => source.runHeads()),
  lf: pieces("lf", 1, cutsOf),
  ilf: inverseLf,
  phi: pieces("phi", 1, suffixesAtCuts),
  iphi: pieces("iphi", 1, (source) => suffixesAtCuts(source).map((j) => source.phi(j))),
  plcp: pieces("plcp", -1, suffixesAtCuts),
  access: blocks("access", leftmostCopies),
  sa: blocks("sa", copiesUnderLf),
  isa: blocks("isa", copiesUnderPhi),
  lcp: blocks("lcp", copiesWithRowAbove),
};
