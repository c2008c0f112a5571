// th:sa-lower-bound.
import type { TextReduction } from "./gadget.ts";

export const lcpViaSa: TextReduction<undefined> = {
  answers: "lcp",
  asks: ["sa", "plcp"],
  encode: (text) => text,
  tables: () => undefined,
  decode: (oracle, _tables, i) => oracle.plcp(oracle.sa(i)),
};
