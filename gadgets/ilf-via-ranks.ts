// th:ilf-upper-bound-in-terms-of-r.
import { rankText } from "../oracles/text.ts";
import type { TextReduction } from "./gadget.ts";

export const ilfViaRanks: TextReduction<undefined> = {
  answers: "ilf",
  asks: ["ilf"],
  encode: (text) => rankText(text),
  tables: () => undefined,
  decode: (oracle, _tables, i) => oracle.ilf(i),
};
