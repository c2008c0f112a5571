// lm:reduce-predecessor-to-phi and th:phi-lower-bound.
import { ones, zeros } from "./blocks.ts";
import type { Gadget } from "./gadget.ts";
import { predecessorBy, valueTable } from "./predecessor-table.ts";
import { PREDECESSOR } from "./problems.ts";

export const predToPhi: Gadget<{ values: number[]; delta: number }> = {
  problem: PREDECESSOR,
  query: "phi",
  blocks(set) {
    const universe = set.length ** 2;
    const members = [...set, universe + 1].flatMap((a) => [zeros(a), ones(universe - a + 2)]);
    return [...members, zeros(universe), ones(universe + 2)];
  },
  tables: (set, n) => ({ values: valueTable(set), delta: n - 2 * (set.length ** 2 + 1) }),
  decode: (oracle, { values, delta }, x) =>
    predecessorBy(values, x, (m) => Math.ceil(oracle.phi(delta + m * m - x + 1) / (m * m + 2)) - 1),
};
