// Space and probes over lengths where a plain array is out of the question, and log log n moves.
import { z } from "zod";
import { encodeBlocks } from "../../gadgets/gadget.ts";
import { GADGET_NAMES, type GadgetName } from "../../gadgets/index.ts";
import type { Block } from "../../oracles/blocks/block-list.ts";
import type { BlockOracle } from "../../oracles/blocks/oracle.ts";
import {
  BLOCK_QUERIES,
  RUN_QUERIES,
  WIDE_QUERIES,
  type WideQuery,
} from "../../oracles/compressed/wide/structures.ts";
import { toNumber } from "../../oracles/fraction.ts";
import { fixedDomain, listed } from "../generators/domain.ts";
import { GROWTH_TOLERANCE, STRUCTURE_BOUNDS } from "../paper/bounds.ts";
import { expectSpace, reachedTime } from "../structures/reach.ts";
import type { Observer, SweepPoint } from "../toolkit/contract.ts";
import { property, type Definition } from "../toolkit/define.ts";
import { atMost, withinBound } from "../toolkit/expect.ts";
import type { Kit } from "../toolkit/kit.ts";
import { uniformValues } from "./instances.ts";
import { IN_LONG_SWEEP, IN_VERIFY } from "./reductions.ts";
import { WIDE_LABELS } from "./structures.ts";
import { checkedCost } from "./wide-cost.ts";

/** Records the words and probes of some structures on one text, and holds them to their bounds. */
function measure(
  family: string,
  oracle: BlockOracle,
  queries: readonly WideQuery[],
  shortcuts: boolean,
  kit: Kit,
  observer: Observer,
): SweepPoint[] {
  const measures = { n: oracle.n, r: oracle.r(), delta: toNumber(oracle.delta()) };
  const { n, r: x } = measures;
  const note = shortcuts ? "" : ", no shortcuts";
  observer.length(n);
  return queries.flatMap((query) => {
    const { words, probes, probeBound } = checkedCost(query, oracle, { shortcuts }, kit, observer);
    const points = [
      {
        family,
        quantity: `${query} words${note}`,
        n,
        x,
        measured: words,
        bound: STRUCTURE_BOUNDS[query].words(measures),
      },
      { family, quantity: `${query} probes${note}`, n, x, measured: probes, bound: probeBound },
    ];
    for (const point of points) observer.point(point);
    if (shortcuts) expectSpace(observer, query, words, measures);
    atMost(`${query} probes${note} at n = ${n}`, probes, probeBound);
    reachedTime(observer, query, n);
    return points;
  });
}

/** The mean over the longer half of the texts, divided by that over the shorter. Means even out the rounding to whole levels. */
function growthOf(
  points: readonly SweepPoint[],
  quantity: string,
  ratio: (point: SweepPoint) => number,
): number {
  const ratios = points.filter((point) => point.quantity === quantity).map(ratio);
  const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
  const half = Math.ceil(ratios.length / 2);
  return mean(ratios.slice(half)) / mean(ratios.slice(0, half));
}

/** Each with its symbols in eighths of n, which is a power of two. */
const FEW_BLOCKS = {
  "three-runs": (eighth: number): Block[] => [
    [[0], 3 * eighth],
    [[1], eighth + 1],
    [[0], 4 * eighth - 1],
  ],
  "three-periods": (eighth: number): Block[] => [
    [[0, 1], eighth],
    [[0, 0, 1], eighth],
    [[1, 0], eighth],
    [[0], eighth],
  ],
};
const FEW_BLOCK_FAMILIES = Object.keys(FEW_BLOCKS) as (keyof typeof FEW_BLOCKS)[];
const LENGTHS = Array.from({ length: 21 }, (_, k) => 2 ** (10 + 2 * k));

const fewBlocks = property(
  {
    id: "scale/sweep-few-blocks",
    statement:
      "From n = 2¹⁰ to 2⁵⁰, words stay within their bounds, and the probes of blocks grow no faster than log n / log log n",
    labels: WIDE_LABELS,
  },
  () =>
    fixedDomain(
      listed(
        "two families at lengths to 2⁵⁰",
        140_000,
        FEW_BLOCK_FAMILIES.map((family) => ({ family })),
      ),
      z.object({ family: z.enum(FEW_BLOCK_FAMILIES) }),
      () => 1,
    ),
  ({ family }, kit, observer) => {
    const oracles = LENGTHS.map((n) => kit.blockOracle(FEW_BLOCKS[family](n / 8)));
    const sweep = (shortcuts: boolean): SweepPoint[] =>
      oracles.flatMap((oracle) => measure(family, oracle, WIDE_QUERIES, shortcuts, kit, observer));
    const allLevels = sweep(false);
    for (const query of BLOCK_QUERIES) {
      // With any fixed τ the probes are a constant times log n, and this ratio rises as log log n does.
      const growth = growthOf(
        allLevels,
        `${query} probes, no shortcuts`,
        ({ measured, n }) => measured / STRUCTURE_BOUNDS[query].probes(n),
      );
      withinBound(observer, `the growth of ${query} probes ÷ (log n / log log n)`, growth, 1);
      reachedTime(observer, query, LENGTHS[LENGTHS.length - 1], true);
    }
    const byDefault = sweep(true);
    for (const query of WIDE_QUERIES) {
      const growth = growthOf(byDefault, `${query} words`, ({ measured, bound }) => measured / bound);
      atMost(`the growth of ${query} words ÷ bound`, growth, GROWTH_TOLERANCE);
    }
  },
);

/** The last three take some 20 s each on 10¹² symbols, so each is a case of its own. */
const QUERY_SETS = {
  "runs and access": [...RUN_QUERIES, "access"],
  sa: ["sa"],
  isa: ["isa"],
  lcp: ["lcp"],
} as const;
type QuerySet = keyof typeof QUERY_SETS;
const SET_NAMES = Object.keys(QUERY_SETS) as QuerySet[];

/** The two gadgets of binary codes have some thirty runs for each value, and the others four to six. */
function largestSize(family: GadgetName, queries: QuerySet, long: boolean): number {
  if (family === "color-to-bwt" || family === "pred-to-ilf") return long ? IN_VERIFY : 32;
  if (long) return IN_LONG_SWEEP;
  if (family !== "pred-to-phi") return 100;
  return { "runs and access": IN_LONG_SWEEP, sa: IN_VERIFY, isa: 316, lcp: 316 }[queries];
}

const onGadgets = property(
  {
    id: "scale/sweep-gadgets",
    statement: "On the gadgets' lists of blocks, words and probes stay within their bounds",
    labels: WIDE_LABELS,
  },
  ({ sweepTo }) => {
    const inputs = GADGET_NAMES.flatMap((family) =>
      SET_NAMES.map((queries) => ({
        family,
        queries,
        m: largestSize(family, queries, sweepTo !== undefined),
      })),
    ).sort((a, b) => b.m - a.m);
    const schema = z.object({
      family: z.enum(GADGET_NAMES),
      queries: z.enum(SET_NAMES),
      m: z.int().min(1).max(IN_LONG_SWEEP),
    });
    const covers = `the gadgets, to m = ${inputs[inputs.length - 1].m} or more`;
    return fixedDomain(listed(covers, 1_050_000, inputs), schema, ({ m }) => m);
  },
  ({ family, queries, m }, kit, observer) => {
    for (let steps = Math.round(2 * Math.log10(m / 10)); steps >= 0; steps--) {
      const gadget = kit.gadgets[family];
      const blocks = encodeBlocks(gadget, uniformValues(gadget, Math.round(m / 10 ** (steps / 2))));
      measure(family, kit.blockOracle(blocks), QUERY_SETS[queries], true, kit, observer);
    }
  },
);

export const sweepsAtScale: Definition[] = [fewBlocks, onGadgets];
