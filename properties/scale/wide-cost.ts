// The answers, space and probes of the compressed structures of a block text.
import type { BlockOracle } from "../../oracles/blocks/oracle.ts";
import { bytesOf } from "../../oracles/compressed/footprint.ts";
import type { TuningOptions } from "../../oracles/compressed/tuning.ts";
import type { WideQuery, WideStructures } from "../../oracles/compressed/wide/structures.ts";
import type { Oracle } from "../../oracles/oracle.ts";
import { STRUCTURE_BOUNDS } from "../paper/bounds.ts";
import { mostProbes } from "../structures/cost.ts";
import { reachedAnswers } from "../structures/reach.ts";
import type { Observer } from "../toolkit/contract.ts";
import { same } from "../toolkit/expect.ts";
import type { Kit } from "../toolkit/kit.ts";
import { Rng } from "../toolkit/random.ts";
import { wideRunProbes } from "./bounds.ts";
import { positionsNear } from "./by-walking.ts";

const QUESTIONS_FOR_EACH_RUN = 4;
const MOST_QUESTIONS = 3000;
/** A counted probe is a hundred times slower than a plain one. Blocks take the same path length everywhere. */
const COUNTED = { pieces: 500, blocks: 4 };

/** In 64-bit words, since a position needs more than 32. */
export const wideWords = (structure: object): number => bytesOf(structure) / 8;

/** Where the array may change its course: at the run heads, at their suffixes, or at their LF images. */
function landmarksOf(query: WideQuery, oracle: BlockOracle): readonly number[] {
  const heads = oracle.runHeads();
  if (query === "ilf") return heads.map((row) => oracle.lf(row));
  if (query === "iphi") return heads.map((row) => oracle.phi(oracle.sa(row)));
  return ["access", "isa", "phi", "plcp"].includes(query) ? heads.map((row) => oracle.sa(row)) : heads;
}

export interface Cost {
  readonly words: number;
  readonly probes: number;
  /** For the default τ. */
  readonly probeBound: number;
}

/** The 1-based arguments that start a piece in the y-fast trie, where a query is dearest. */
function crowdedArguments(structure: WideStructures[WideQuery]): number[] {
  if ("links" in structure) return [];
  if ("pieces" in structure)
    return Array.from(structure.pieces.crowded?.keys ?? [], (row) => Math.max(1, row));
  return Array.from(structure.crowded?.keys ?? [], (start) => start + 1);
}

/** Builds one structure, holds its answers to the block oracle's, and measures it from outside. */
export function checkedCost(
  query: WideQuery,
  oracle: BlockOracle,
  tuning: TuningOptions,
  kit: Kit,
  observer: Observer,
): Cost {
  const { n } = oracle;
  const wide = kit.wideOracle(oracle, { ...tuning, operations: [query] });
  const structure = wide.parts[query] as WideStructures[WideQuery];
  const rng = new Rng(`${query} ${n}`);
  const howMany = Math.min(MOST_QUESTIONS, 20 + QUESTIONS_FOR_EACH_RUN * oracle.r());
  const questions = positionsNear(landmarksOf(query, oracle), n, howMany, rng);
  const expect = (i: number, actual: number): void =>
    same(() => `${query}(${i}) at n = ${n}`, oracle[query](i), actual);
  for (const i of questions) expect(i, wide[query](i));
  reachedAnswers(observer, query, n);

  const [isBlocks, crowded] = ["links" in structure, crowdedArguments(structure)];
  const counted = [questions, rng.shuffle(crowded)].flatMap((some) =>
    some.slice(0, COUNTED[isBlocks ? "blocks" : "pieces"]),
  );
  let opened: Oracle | undefined;
  const probes = mostProbes(wide.parts, counted.length, (parts, k) =>
    expect(counted[k], (opened ??= kit.openWide(n, parts))[query](counted[k])),
  );
  const bound = STRUCTURE_BOUNDS[query];
  const ofBlocks = tuning.shortcuts === false ? bound.probesWithoutShortcuts(n) : bound.probes(n);
  return {
    words: wideWords(wide.parts),
    probes,
    probeBound: isBlocks ? ofBlocks : wideRunProbes(n, crowded.length > 0),
  };
}
