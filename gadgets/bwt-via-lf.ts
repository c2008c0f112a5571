// obs:lf and th:lf-lower-bound, for binary texts.
import { countZeros, type TextReduction } from "./gadget.ts";

export const bwtViaLf: TextReduction<number> = {
  answers: "bwt",
  asks: ["lf"],
  encode: (text) => text,
  tables: countZeros,
  decode: (oracle, zeroCount, i) => (oracle.lf(i) <= zeroCount ? 0 : 1),
};
