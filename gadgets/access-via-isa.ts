// ob:random-access-via-isa and th:isa-lower-bound, for binary texts.
import { countZeros, type TextReduction } from "./gadget.ts";

export const accessViaIsa: TextReduction<number> = {
  answers: "access",
  asks: ["isa"],
  encode: (text) => text,
  tables: countZeros,
  decode: (oracle, zeroCount, j) => (oracle.isa(j) <= zeroCount ? 0 : 1),
};
