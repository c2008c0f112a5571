// The measures and the compressed structures over doubling lengths.
import { GADGET_NAMES, type GadgetName } from "../../gadgets/index.ts";
import { grammarHeight, grammarSize } from "../../oracles/compressed/grammar/grammar.ts";
import { differences } from "../../oracles/compressed/grammar/parse.ts";
import type { SumIndex } from "../../oracles/compressed/grammar/sum-index.ts";
import { toNumber } from "../../oracles/fraction.ts";
import { PlainArrays } from "../../oracles/linear/arrays.ts";
import { LinearOracle } from "../../oracles/linear/oracle.ts";
import { certifiedOracle } from "../../oracles/naive/certified.ts";
import { alphabetOf, type Text } from "../../oracles/text.ts";
import {
  lzBound,
  rlbwtBound,
  slpHeightBound,
  slpSizeBound,
  STRUCTURE_BOUNDS,
  widenedHeightBound,
} from "../paper/bounds.ts";
import { GADGET_SIZES } from "../paper/gadget-sizes.ts";
import { GADGET_CLAIMS } from "../paper/reductions.ts";
import type { Observer } from "../toolkit/contract.ts";
import type { Definition } from "../toolkit/define.ts";
import { same } from "../toolkit/expect.ts";
import type { Kit } from "../toolkit/kit.ts";
import { probeQuestions, probesFor, wordsFor } from "./cost.ts";
import { STRUCTURE_GROUPS } from "./groups.ts";
import { sweepProperty, type Measurement } from "./growth.ts";
import { expectSpace, reachedTime } from "./reach.ts";
import { DEFAULT_SWEEP, FAMILIES, overTexts, type SweptText } from "./sweep-texts.ts";

/** A value that is too small would pass any upper bound, so two methods must agree on each. */
function judgedMeasures(text: Text, kit: Kit): Record<"r" | "z" | "delta", number> {
  const linear = kit.linear(text);
  const [expected, actual] = [certifiedOracle(text, linear), linear].map((oracle) => ({
    r: oracle.r(),
    z: oracle.z(),
    delta: toNumber(oracle.delta()),
  }));
  for (const name of ["r", "z", "delta"] as const)
    same(`${name} at n = ${text.length}`, expected[name], actual[name]);
  return actual;
}

function gadgetSweep(name: GadgetName): Definition {
  const heading = {
    id: `sweep/${name}`,
    statement: "δ and z grow no faster than the proof's count, and r no faster than the cited bound",
    labels: GADGET_CLAIMS[name].theorems,
  };
  const measure = ({ text, m }: SweptText, kit: Kit, observer: Observer): Measurement[] => {
    const [{ r, z, delta }, phrases] = [judgedMeasures(text, kit), GADGET_SIZES[name].phrases(m)];
    observer.reached({ aspect: "space", unit: "m", size: m });
    return [
      { quantity: "δ", x: m, measured: delta, bound: phrases },
      { quantity: "z", x: m, measured: z, bound: phrases },
      { quantity: "r", x: m, measured: r, bound: rlbwtBound(text.length, delta) },
    ];
  };
  return sweepProperty(
    heading,
    overTexts([name], ({ sweepTo }) => sweepTo ?? DEFAULT_SWEEP, measure),
  );
}

const citedBounds = sweepProperty(
  {
    id: "sweep/cited-bounds",
    statement: "z and r grow no faster than their cited bounds in δ",
    labels: ["lm:lz-upper-bound", "th:rlbwt-size"],
  },
  overTexts(
    ["fibonacci", "mutated-copies"],
    () => DEFAULT_SWEEP,
    ({ text }, kit, observer) => {
      const [n, { r, z, delta }] = [text.length, judgedMeasures(text, kit)];
      observer.reached({ aspect: "answers", unit: "n", size: n });
      return [
        { quantity: "z", x: r, measured: z, bound: lzBound(n, alphabetOf(text).length, delta) },
        { quantity: "r", x: r, measured: r, bound: rlbwtBound(n, delta) },
      ];
    },
  ),
);

/**
 * The shortcuts switch at fixed sizes, which makes one-time steps in a curve. So the default structures are
 * held to the constants, and growth is judged without shortcuts, where one structure serves at every size.
 */
function measureStructures({ text }: SweptText, kit: Kit, observer: Observer): Measurement[] {
  const arrays = new PlainArrays(text);
  const linear = new LinearOracle(arrays);
  const reference = certifiedOracle(text, linear);
  const measures = { n: text.length, r: reference.r(), delta: toNumber(reference.delta()) };
  const { n, r: x } = measures;
  const operations = STRUCTURE_GROUPS.flatMap((group) => group.queries);
  const built = [true, false].map((shortcuts) => ({
    shortcuts,
    parts: kit.compressed(text, { operations, shortcuts, arrays }).parts,
  }));
  const costs = operations.flatMap((query) => {
    const [bound, args] = [STRUCTURE_BOUNDS[query], probeQuestions(query, linear)];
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
          bound: shortcuts ? bound.probes(n) : bound.probesWithoutShortcuts(n),
        },
      ];
    });
  });
  const slp = kit.parseToSlp(differences(arrays.lcp));
  const [height, widened] = [slp, built[0].parts.rmq as SumIndex].map(grammarHeight);
  for (const aspect of ["space", "time"] as const) observer.reached({ aspect, unit: "n", size: n });
  return [
    ...costs,
    { quantity: "SLP size", x, measured: grammarSize(slp), bound: slpSizeBound(n, x) },
    { quantity: "SLP height", x, measured: height, bound: slpHeightBound(n) },
    { quantity: "widened height", x, measured: widened, bound: widenedHeightBound(n, height) },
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
  overTexts(
    FAMILIES,
    // All structures on 10⁶ symbols take seconds, so by default only one gadget goes that far.
    ({ sweepTo }, family) =>
      sweepTo !== undefined || ["pred-to-phi", "fibonacci", "mutated-copies"].includes(family)
        ? DEFAULT_SWEEP
        : DEFAULT_SWEEP / 16,
    measureStructures,
  ),
);

export const sweeps: Definition[] = [structureSweep, ...GADGET_NAMES.map(gadgetSweep), citedBounds];
