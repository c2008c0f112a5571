// lm:ilf-for-string-without-dollar and th:ilf-upper-bound-integer-alphabet.
import { withSentinel } from "../oracles/text.ts";
import type { TextReduction } from "./gadget.ts";

export const ilfViaSentinel: TextReduction<{ first: number; last: number }> = {
  answers: "ilf",
  asks: ["ilf"],
  encode: withSentinel,
  tables: (original) => ({ first: original.isa(1), last: original.isa(original.n) }),
  decode: (oracle, { first, last }, i) => (i === last ? first : oracle.ilf(i + 1) - 1),
};
