// Instances whose texts cannot be spelled out, and the queries that are asked of them.
import type { Gadget } from "../../gadgets/gadget.ts";
import {
  COLORED_PREDECESSOR,
  PREDECESSOR,
  RANGE_COUNT,
  RANGE_SELECT,
  type Problem,
} from "../../gadgets/problems.ts";
import { coloredPredecessor, positionsAtLeast, predecessor } from "../../oracles/naive/integers.ts";
import type { SizeRange } from "../generators/domain.ts";
import { drawInstance, instancesFor, type Instance } from "../generators/instances.ts";
import type { Domain } from "../toolkit/contract.ts";
import { Rng } from "../toolkit/random.ts";

/** `verify` draws from the first two. At m = 2¹⁴ the codes gain a bit, and LF⁻¹'s gadget nears the block oracle's limit. */
const SIZES: readonly SizeRange[] = [
  { low: 1, high: 30, cost: 1200 },
  { low: 31, high: 100, cost: 10_000 },
  { low: 101, high: 2500, cost: 140_000 },
  { low: 2501, high: 9999, cost: 1_050_000 },
  { low: 10_000, high: 2 ** 14, cost: 1_050_000 },
];

/** The same values in every run. */
export function uniformValues({ problem }: Gadget, m: number): number[] {
  return drawInstance(problem.instance, m, new Rng(`scale ${m}`), "uniform");
}

/** One uniform instance of each fixed size, then random ones of any shape. They shrink as short instances do. */
export function instancesAtScale(gadget: Gadget, fixed: readonly number[]): Domain<Instance> {
  const kind = gadget.problem.instance;
  const small = {
    covers: `${fixed.length === 1 ? `one ${kind}` : `${kind}s`} of m = ${fixed.join(" and ")}`,
    cost: 140_000,
    count: fixed.length,
    at(index: number): Instance {
      const values = uniformValues(gadget, fixed[index]);
      return kind === "set" ? { set: values } : { permutation: values };
    },
  };
  return { ...instancesFor(gadget, Infinity, SIZES), small, classes: [], mutate: undefined };
}

type Sample = (values: readonly number[], visit: Parameters<Problem["forEachQuery"]>[1], rng: Rng) => void;

/** The answer changes just after each member. */
function aroundMembers(answer: (set: readonly number[], x: number) => number): Sample {
  return (set, visit, rng) => {
    const universe = set.length ** 2;
    for (const x of [
      -1,
      0,
      1,
      universe,
      universe + 1,
      ...set.flatMap((a) => [a, a + 1, rng.int(1, universe)]),
    ])
      visit([x], answer(set, x), x >= 1 && x <= universe);
  };
}

/** For each v: the first and last rank, that of the value v itself, and one more. */
function forSomeRanks(
  array: readonly number[],
  rng: Rng,
  visit: (v: number, r: number, position: number) => void,
): void {
  array.forEach((v, index) => {
    const positions = positionsAtLeast(array, v);
    for (const r of [1, positions.length, positions.indexOf(index + 1) + 1, rng.int(1, positions.length)])
      visit(v, r, positions[r - 1]);
  });
}

const selections: Sample = (array, visit, rng) => {
  visit([array.length, 0], array.length, true);
  forSomeRanks(array, rng, (v, r, position) => visit([r, v], position, true));
};

const counts: Sample = (array, visit, rng) => {
  const n = array.length;
  visit([n, 0], n, false);
  visit([n, n + 1], 0, false);
  for (const v of array) {
    visit([0, v], 0, true);
    visit([n, v], n + 1 - v, true);
  }
  forSomeRanks(array, rng, (v, r, position) => {
    visit([position - 1, v], r - 1, true);
    visit([position, v], r, true);
  });
};

const SAMPLES: Record<string, Sample> = {
  [RANGE_SELECT.name]: selections,
  [RANGE_COUNT.name]: counts,
  [PREDECESSOR.name]: aroundMembers(predecessor),
  [COLORED_PREDECESSOR.name]: aroundMembers(coloredPredecessor),
};

/** The gadget with O(m) of its m² queries: on both sides of each boundary, and at random. */
export function withSampledQueries(gadget: Gadget): Gadget {
  const forEachQuery: Problem["forEachQuery"] = (values, visit) =>
    SAMPLES[gadget.problem.name](values, visit, new Rng(`queries ${values.length}`));
  return { ...gadget, problem: { ...gadget.problem, forEachQuery } };
}
