// The reductions on their lists of blocks, at sizes where no text can be spelled out.
import { encodeBlocks } from "../../gadgets/gadget.ts";
import { GADGET_NAMES, GADGETS, type GadgetName } from "../../gadgets/index.ts";
import type { BlockOracle } from "../../oracles/blocks/oracle.ts";
import { WIDE_QUERIES } from "../../oracles/compressed/wide/structures.ts";
import { toNumber } from "../../oracles/fraction.ts";
import { oneOf } from "../../oracles/one-of.ts";
import { valuesOf } from "../generators/instances.ts";
import { rlbwtBound, timesPlus } from "../paper/bounds.ts";
import { GADGET_SIZES } from "../paper/gadget-sizes.ts";
import { expectDecoding, GADGET_CLAIMS } from "../paper/reductions.ts";
import type { Observer } from "../toolkit/contract.ts";
import { property, type Definition } from "../toolkit/define.ts";
import { atMost, same, withinBound } from "../toolkit/expect.ts";
import type { Kit } from "../toolkit/kit.ts";
import { Rng } from "../toolkit/random.ts";
import { longLists } from "./block-lists.ts";
import { frequenciesOf, positionsNear, runCountOf } from "./by-walking.ts";
import { instancesAtScale, withSampledQueries } from "./instances.ts";

export const IN_VERIFY = 1000;
export const IN_LONG_SWEEP = 10_000;
const POSITIONS = 300;

/** The oracle of a gadget's text, once its length, runs and measures are as the proof counts them. */
export function sizedOracle(
  name: GadgetName,
  values: readonly number[],
  kit: Kit,
  observer: Observer,
): BlockOracle {
  const [blocks, size, m] = [encodeBlocks(kit.gadgets[name], values), GADGET_SIZES[name], values.length];
  const oracle = kit.blockOracle(blocks);
  observer.length(oracle.n);
  same("|T|", size.length(m, values), oracle.n);
  same("|RL(T)|", size.runs(m, values), runCountOf(blocks));
  atMost("the largest symbol", Math.max(...frequenciesOf(blocks).keys()), 1);
  if (name === "pred-to-plcp") atMost("|T|", oracle.n, m ** 3 + 2 * m * m + 3 * m + 4);
  const delta = toNumber(oracle.delta());
  withinBound(observer, "z ≤ the proof's count", oracle.z(), size.phrases(m));
  withinBound(observer, "δ ≤ the proof's count", delta, size.phrases(m));
  withinBound(observer, "r ≤ the cited bound", oracle.r(), rlbwtBound(oracle.n, delta));
  return oracle;
}

const gadgets = GADGET_NAMES.map((name) => {
  const { lemma, theorems, identity } = GADGET_CLAIMS[name];
  return property(
    {
      id: `scale/${name}`,
      statement: `On the list of blocks and on its compressed structure, with the text's length, runs, δ, z and r: ${identity}`,
      labels: [lemma, ...theorems],
      unit: "m",
      evidenceFor: ["answers", "space"],
    },
    ({ sweepTo }) => instancesAtScale(GADGETS[name], sweepTo ? [IN_VERIFY, IN_LONG_SWEEP] : [IN_VERIFY]),
    (instance, kit, observer) => {
      const [gadget, values] = [withSampledQueries(kit.gadgets[name]), valuesOf(instance)];
      const oracle = sizedOracle(name, values, kit, observer);
      const tables = gadget.tables(values, oracle.n, (pattern) => oracle.rangeBeg(pattern));
      expectDecoding(gadget, values, tables, oracle);
      const operations = [oneOf("query", gadget.query, WIDE_QUERIES)];
      expectDecoding(gadget, values, tables, kit.wideOracle(oracle, { operations }));
    },
  );
});

const invertPhi = property(
  {
    id: "scale/invert-phi",
    statement:
      "On a list of blocks, the inverted text swaps Φ and Φ⁻¹, has length 5n + 1, z ≤ 5z(T) + 1 and δ ≤ 5δ(T) + 1",
    labels: ["lm:invert-phi", "th:phi-and-invphi-equvalence", "th:iphi-lower-bound"],
  },
  () => longLists(2 ** 50, 1000),
  ({ blocks }, kit, observer) => {
    const sigma = 1 + Math.max(1, ...frequenciesOf(blocks).keys());
    const [before, after] = [kit.blockOracle(blocks), kit.blockOracle(kit.invertedBlocks(blocks, sigma))];
    observer.length(before.n);
    same("|T′|", 5 * before.n + 1, after.n);
    const landmarks = [...before.runHeads(), before.n].map((row) => before.sa(row));
    for (const reduction of [kit.reductions["phi-via-iphi"], kit.reductions["iphi-via-phi"]]) {
      const tables = reduction.tables(before);
      for (const j of positionsNear(landmarks, before.n, POSITIONS, new Rng(`invert ${blocks.length}`)))
        same(`${reduction.answers}(${j})`, before[reduction.answers](j), reduction.decode(after, tables, j));
    }
    withinBound(observer, "z(T′) ≤ 5 z(T) + 1", after.z(), 5 * before.z() + 1);
    withinBound(observer, "δ(T′) ≤ 5 δ(T) + 1", toNumber(after.delta()), timesPlus(5, before.delta(), 1));
    for (const aspect of ["answers", "space"] as const)
      observer.reached({ aspect, unit: "n", size: before.n });
  },
);

export const reductionsAtScale: Definition[] = [...gadgets, invertPhi];
