// The code under test. Checks reach it only through a kit, so a planted fault can stand in for any part.
import { bitWidth, ebin } from "../../gadgets/blocks.ts";
import type { Gadget, TextReduction } from "../../gadgets/gadget.ts";
import { GADGETS, TEXT_REDUCTIONS, type GadgetName, type TextReductionName } from "../../gadgets/index.ts";
import { invertedBlocks } from "../../gadgets/invert-phi.ts";
import { blockOracle } from "../../oracles/blocks/oracle.ts";
import { parseToSlp } from "../../oracles/compressed/grammar/parse.ts";
import { buildSumIndex } from "../../oracles/compressed/grammar/sum-index.ts";
import { lowestPrefixSum, sumsOfPrefix, sumsOfSuffix } from "../../oracles/compressed/grammar/sum-queries.ts";
import { widen } from "../../oracles/compressed/grammar/widen.ts";
import { CompressedOracle, compressedOracle, type CompressedParts } from "../../oracles/compressed/oracle.ts";
import { buildFusionTree, fusionRank } from "../../oracles/compressed/parts/fusion-tree.ts";
import { buildSuccinctRmq, succinctRangeMinimum } from "../../oracles/compressed/parts/succinct-rmq.ts";
import { buildYFastTrie, yFastRank } from "../../oracles/compressed/parts/y-fast-trie.ts";
import { piecesFromStarts, pieceValue } from "../../oracles/compressed/pieces.ts";
import { openWide, wideOracle } from "../../oracles/compressed/wide/oracle.ts";
import { buildWidePieces, widePieceValue } from "../../oracles/compressed/wide/pieces.ts";
import { ORACLES, type OracleKind } from "../../oracles/kinds.ts";
import { linearOracle } from "../../oracles/linear/oracle.ts";
import { searchSuffixArray, type PatternSearch } from "../../oracles/linear/pattern-search.ts";
import { zeroBasedSuffixArray } from "../../oracles/linear/suffix-array.ts";
import { certifiedOracle } from "../../oracles/naive/certified.ts";
import {
  coloredPredecessor,
  predecessor,
  rangeCount,
  rangeMinimum,
  rangeSelect,
} from "../../oracles/naive/integers.ts";
import { naiveOracle } from "../../oracles/naive/oracle.ts";
import { lz77, substringCount } from "../../oracles/naive/repetitiveness.ts";
import { occ, rangeBeg, rangeEnd } from "../../oracles/naive/strings.ts";
import type { Oracle, OracleFactory } from "../../oracles/oracle.ts";
import type { Text } from "../../oracles/text.ts";

const PARTS = {
  linear: linearOracle,
  zeroBasedSuffixArray,
  searchSuffixArray,
  compressed: compressedOracle,
  /** Queries over given structures, which may count their probes. */
  openCompressed: (n: number, parts: Partial<CompressedParts>): Oracle => new CompressedOracle(n, parts),
  blockOracle,
  wideOracle,
  openWide,
  invertedBlocks,
  piecesFromStarts,
  pieceValue,
  buildWidePieces,
  widePieceValue,
  buildYFastTrie,
  yFastRank,
  buildFusionTree,
  fusionRank,
  buildSuccinctRmq,
  succinctRangeMinimum,
  parseToSlp,
  widen,
  buildSumIndex,
  sumsOfPrefix,
  sumsOfSuffix,
  lowestPrefixSum,
  ebin,
  bitWidth,
  lz77,
  substringCount,
  predecessor,
  coloredPredecessor,
  rangeCount,
  rangeSelect,
  rangeMinimum,
};

export interface Kit extends Readonly<typeof PARTS> {
  /** The oracle through which the paper's claims are read, and the longest text that it takes. */
  readonly oracle: OracleFactory;
  readonly maxLength: number;
  readonly gadgets: Readonly<Record<GadgetName, Gadget>>;
  readonly reductions: Readonly<Record<TextReductionName, TextReduction>>;
}

/** This covers every enumerated text, also after the five-symbol morphism, and the gadgets of the smallest instances. */
const NAIVE_UP_TO = 64;

/** The judge of our own oracles, which shares no logic with them at any length. */
export function independentOracle(text: Text): Oracle {
  return text.length <= NAIVE_UP_TO ? naiveOracle(text) : certifiedOracle(text, linearOracle(text));
}

/** For the claims and for targets: `naive` on short texts, and `linear` on long ones. */
export function referenceOracle(text: Text): Oracle {
  return text.length <= NAIVE_UP_TO ? naiveOracle(text) : linearOracle(text);
}

/** Occ, RangeBeg and RangeEnd from the same two judges. */
export function referenceSearch(text: Text): PatternSearch {
  if (text.length > NAIVE_UP_TO) {
    const oracle = linearOracle(text);
    return searchSuffixArray(text, (i) => oracle.sa(i));
  }
  return {
    occ: (pattern) => occ(pattern, text),
    rangeBeg: (pattern) => rangeBeg(pattern, text),
    rangeEnd: (pattern) => rangeEnd(pattern, text),
  };
}

export function standardKit(kind?: OracleKind): Kit {
  const { build, maxLength } = kind ? ORACLES[kind] : { ...ORACLES.linear, build: referenceOracle };
  return { ...PARTS, oracle: build, maxLength, gadgets: GADGETS, reductions: TEXT_REDUCTIONS };
}
