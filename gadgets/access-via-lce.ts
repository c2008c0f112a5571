// th:lce-lower-bound, for binary texts.
import { concatTexts } from "../oracles/text.ts";
import type { TextReduction } from "./gadget.ts";

export const accessViaLce: TextReduction<undefined> = {
  answers: "access",
  asks: ["lce"],
  encode: (text) => concatTexts(Uint8Array.of(0), text),
  tables: () => undefined,
  decode: (oracle, _tables, j) => (oracle.lce(1, j + 1) >= 1 ? 0 : 1),
};
