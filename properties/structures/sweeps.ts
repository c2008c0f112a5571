// An O(·) claim over doubling sizes: measured ÷ bound must stay at most 1, and must not grow. The texts are
// fixed, so that a sweep gives the same curve in every run.
import { z } from "zod";
import { lengthOf } from "../../gadgets/blocks.ts";
import { encode, largestInstanceSize } from "../../gadgets/gadget.ts";
import { GADGET_NAMES, GADGETS, type GadgetName } from "../../gadgets/index.ts";
import { grammarHeight, grammarSize } from "../../oracles/compressed/grammar/grammar.ts";
import { tuningFor } from "../../oracles/compressed/tuning.ts";
import { toNumber } from "../../oracles/fraction.ts";
import { differences } from "../../oracles/compressed/grammar/parse.ts";
import { PlainArrays } from "../../oracles/linear/arrays.ts";
import { LinearOracle } from "../../oracles/linear/oracle.ts";
import { alphabetOf, type Text } from "../../oracles/text.ts";
import {
  GROWTH_TOLERANCE,
  lzBound,
  rlbwtBound,
  slpHeightBound,
  slpSizeBound,
  STRUCTURE_BOUNDS,
} from "../paper/bounds.ts";
import type { Domain, Observer, SweepPoint } from "../toolkit/contract.ts";
import { property, type Definition, type Heading, type Setting } from "../toolkit/define.ts";
import { atMost } from "../toolkit/expect.ts";
import { fixedDomain, listed } from "../generators/domain.ts";
import { drawInstance } from "../generators/instances.ts";
import { fibonacci, mutatedCopies } from "../generators/words.ts";
import type { Kit } from "../toolkit/kit.ts";
import { GADGET_SIZES } from "../paper/gadget-sizes.ts";
import { GADGET_CLAIMS } from "../paper/reductions.ts";
import { Rng } from "../toolkit/random.ts";
import { probeQuestions, probesFor, wordsFor } from "./cost.ts";
import { STRUCTURE_GROUPS } from "./groups.ts";
import { expectSpace, reachedTime } from "./reach.ts";

const DEFAULT_SWEEP = 1_000_000;
export const LONG_SWEEP = 10_000_000;
const SHORTEST = 400;

const FAMILIES = [...GADGET_NAMES, "fibonacci", "mutated-copies"] as const;
type SweepFamily = (typeof FAMILIES)[number];

interface SweepInput {
  family: SweepFamily;
  upTo: number;
}

/** The family's text of this length or a little more, and the size m of the instance if it is a gadget's. */
function sweepText(family: SweepFamily, length: number, kit: Kit): { text: Text; m: number } {
  const rng = new Rng(`sweep ${family} ${length}`);
  if (family === "fibonacci") return { text: new Uint8Array(fibonacci(length)), m: 0 };
  // √n copies with one mutation each, so that the text is of the same kind at every length.
  const side = Math.round(Math.sqrt(length));
  if (family === "mutated-copies")
    return { text: new Uint8Array(mutatedCopies(length, side, 4, 1 / side, rng)), m: 0 };
  for (let m = largestInstanceSize(GADGETS[family], length); ; m++) {
    const values = drawInstance(GADGETS[family].problem.instance, m, rng, "uniform");
    if (lengthOf(GADGETS[family].blocks(values)) >= length)
      return { text: encode(kit.gadgets[family], values), m };
  }
}

type Measurement = Omit<SweepPoint, "family" | "n"> & { hasSteps?: boolean };
type Measure = (text: Text, m: number, kit: Kit, observer: Observer) => Measurement[];

function expectNoGrowth(quantity: string, points: readonly SweepPoint[]): void {
  const ratios = points
    .filter((point) => point.quantity === quantity)
    .map(({ measured, bound }) => measured / bound);
  const half = Math.ceil(ratios.length / 2);
  atMost(
    `the growth of ${quantity} ÷ bound`,
    Math.max(...ratios.slice(half)) / Math.max(...ratios.slice(0, half)),
    GROWTH_TOLERANCE,
  );
}

function sweep({ family, upTo }: SweepInput, kit: Kit, observer: Observer, measure: Measure): void {
  const points: SweepPoint[] = [];
  for (let halvings = Math.floor(Math.log2(upTo / SHORTEST)); halvings >= 0; halvings--) {
    const { text, m } = sweepText(family, Math.ceil(upTo / 2 ** halvings), kit);
    observer.length(text.length);
    for (const { hasSteps, ...measurement } of measure(text, m, kit, observer)) {
      const point = { family, n: text.length, ...measurement };
      observer.point(point);
      if (!hasSteps) points.push(point);
      atMost(`${point.quantity} at n = ${point.n}`, point.measured, point.bound);
    }
  }
  for (const quantity of new Set(points.map((point) => point.quantity))) expectNoGrowth(quantity, points);
}

function sweepProperty(
  heading: Heading,
  families: readonly SweepFamily[],
  limit: (setting: Setting, family: SweepFamily) => number,
  measure: Measure,
): Definition {
  const schema = z.object({
    family: z.enum(families),
    upTo: z
      .int()
      .min(2 * SHORTEST)
      .max(LONG_SWEEP),
  });
  const domain = (setting: Setting): Domain<SweepInput> => {
    const inputs = families
      .map((family) => ({ family, upTo: limit(setting, family) }))
      .sort((a, b) => b.upTo - a.upTo);
    const [{ upTo }] = inputs;
    return fixedDomain(listed(`doubling lengths to ${upTo}`, upTo, inputs), schema, () => 1);
  };
  return property(heading, domain, (input, kit, observer) => sweep(input, kit, observer, measure));
}

function gadgetSweep(name: GadgetName): Definition {
  const heading = {
    id: `sweep/${name}`,
    statement: "δ and z grow no faster than the proof's count, and r no faster than the cited bound",
    labels: GADGET_CLAIMS[name].theorems,
  };
  return sweepProperty(
    heading,
    [name],
    ({ sweepTo }) => sweepTo ?? DEFAULT_SWEEP,
    (text, m, kit, observer) => {
      observer.reached({ aspect: "space", unit: "m", size: m });
      const oracle = kit.linear(text);
      const [delta, phrases] = [toNumber(oracle.delta()), GADGET_SIZES[name].phrases(m)];
      return [
        { quantity: "δ", x: m, measured: delta, bound: phrases },
        { quantity: "z", x: m, measured: oracle.z(), bound: phrases },
        { quantity: "r", x: m, measured: oracle.r(), bound: rlbwtBound(text.length, delta) },
      ];
    },
  );
}

const citedBounds = sweepProperty(
  {
    id: "sweep/cited-bounds",
    statement: "z and r grow no faster than their cited bounds in δ",
    labels: ["lm:lz-upper-bound", "th:rlbwt-size"],
  },
  ["fibonacci", "mutated-copies"],
  () => DEFAULT_SWEEP,
  (text, _m, kit, observer) => {
    observer.reached({ aspect: "answers", unit: "n", size: text.length });
    const oracle = kit.linear(text);
    const [n, r, delta] = [text.length, oracle.r(), toNumber(oracle.delta())];
    return [
      { quantity: "z", x: r, measured: oracle.z(), bound: lzBound(n, alphabetOf(text).length, delta) },
      { quantity: "r", x: r, measured: r, bound: rlbwtBound(n, delta) },
    ];
  },
);

/**
 * The shortcuts switch at fixed sizes, which makes one-time steps in a curve. So the default structures are
 * held to the constants, and growth is judged without shortcuts, where one structure serves at every size.
 */
function measureStructures(text: Text, _m: number, kit: Kit, observer: Observer): Measurement[] {
  const arrays = new PlainArrays(text);
  const reference = new LinearOracle(arrays);
  const measures = { n: text.length, r: reference.r(), delta: toNumber(reference.delta()) };
  const { n, r: x } = measures;
  const operations = STRUCTURE_GROUPS.flatMap((group) => group.queries);
  const built = [true, false].map((shortcuts) => ({
    shortcuts,
    parts: kit.compressed(text, { operations, shortcuts, arrays }).parts,
  }));
  const slp = kit.parseToSlp(differences(arrays.lcp));
  const costs = operations.flatMap((query) => {
    const [bound, args] = [STRUCTURE_BOUNDS[query], probeQuestions(query, reference)];
    expectSpace(observer, query, wordsFor(query, built[0].parts), measures);
    reachedTime(observer, query, n);
    return built.flatMap(({ shortcuts, parts }) => {
      const [note, hasSteps] = [shortcuts ? "" : ", no shortcuts", shortcuts];
      return [
        {
          quantity: `${query} words${note}`,
          x,
          hasSteps,
          measured: wordsFor(query, parts),
          bound: bound.words(measures),
        },
        {
          quantity: `${query} probes${note}`,
          x,
          hasSteps,
          measured: probesFor(query, parts, reference, kit, args),
          bound: shortcuts ? bound.probes(n) : bound.probesWithoutShortcuts(n, tuningFor(n).tau),
        },
      ];
    });
  });
  return [
    ...costs,
    { quantity: "SLP size", x, measured: grammarSize(slp), bound: slpSizeBound(n, x) },
    { quantity: "SLP height", x, measured: grammarHeight(slp), bound: slpHeightBound(n) },
  ];
}

const structureSweep = sweepProperty(
  {
    id: "sweep/structures",
    statement: "The words and probes of every compressed structure grow no faster than their bounds",
    labels: [
      ...new Set(["tab:query-bounds", ...STRUCTURE_GROUPS.flatMap((group) => group.labels)]),
      "th:diff-lcp-slp",
      "cr:diff-lcp-slg",
    ],
  },
  FAMILIES,
  // All structures on 10⁶ symbols take seconds, so by default only one gadget goes that far.
  ({ sweepTo }, family) =>
    sweepTo !== undefined || ["pred-to-phi", "fibonacci", "mutated-copies"].includes(family)
      ? DEFAULT_SWEEP
      : DEFAULT_SWEEP / 16,
  measureStructures,
);

export const sweeps: Definition[] = [structureSweep, ...GADGET_NAMES.map(gadgetSweep), citedBounds];
