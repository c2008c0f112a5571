// Statements of sections 4.4 and 5.6 that fail when taken to the letter. Each check transcribes the printed form.
import { invertedText } from "../../gadgets/invert-phi.ts";
import { formatFraction, plusInteger } from "../../oracles/fraction.ts";
import { maxSymbolOf } from "../../oracles/text.ts";
import { textProperty, type Definition } from "../toolkit/define.ts";
import { atMost, same } from "../toolkit/expect.ts";
import { interval } from "../paper/proofs/steps.ts";
import { SHORT } from "./short.ts";

export const textErrata: Definition[] = [
  textProperty(
    {
      id: "erratum/delta-after-prepending",
      statement: "δ(0T) = 1 + δ(T)",
      labels: ["th:lce-lower-bound"],
      erratum: { corrected: "δ(0T) ≤ 1 + δ(T)", correction: "bound/delta-after-reversing" },
      binary: true,
      ...SHORT,
    },
    (text, kit) => {
      const prepended = kit.oracle(kit.reductions["access-via-lce"].encode(text));
      same(
        "δ(0T)",
        formatFraction(plusInteger(kit.oracle(text).delta(), 1)),
        formatFraction(prepended.delta()),
      );
    },
  ),
  textProperty(
    {
      id: "erratum/lce-range",
      statement: "LCE(i, j) is the minimum of LCP(b − 1..e], for the ranks b < e of the two suffixes",
      labels: ["th:lce-upper-bound-r"],
      erratum: { corrected: "Keep b: it is the minimum of LCP(b..e]", correction: "compressed/grammar" },
      ...SHORT,
    },
    (text, kit) => {
      const oracle = kit.oracle(text);
      for (const j of interval(1, oracle.n)) {
        for (const i of interval(0, j - 1)) {
          const [b, e] = [oracle.isa(i), oracle.isa(j)].sort((x, y) => x - y);
          same(`LCE(${i}, ${j})`, oracle.lcp(oracle.rmq(b - 1, e)), oracle.lce(i, j));
        }
      }
    },
  ),
  textProperty(
    {
      id: "erratum/invert-phi-alphabet",
      statement: "For every σ ≥ 1, the inverted text stays in [0..σ)",
      labels: ["lm:invert-phi", "th:phi-and-invphi-equvalence"],
      erratum: { corrected: "For σ ≥ 2, since the morphism writes 1s", correction: "size/invert-phi" },
      ...SHORT,
    },
    (text) => {
      const sigma = maxSymbolOf(text) + 1;
      atMost(`the largest symbol of T′, for σ = ${sigma}`, maxSymbolOf(invertedText(text, sigma)), sigma - 1);
    },
  ),
  textProperty(
    {
      id: "erratum/morphism-source",
      statement: "A repeat phrase T(i..j] has a source that starts at some i′ < i",
      labels: ["lm:delta-for-morphism"],
      erratum: { corrected: "The phrase starts at i + 1, so i′ ≤ i", correction: "definition/lz77" },
      ...SHORT,
    },
    (text, kit) => {
      for (const { start, length, source = 0 } of kit.lz77(text)) {
        if (length > 1)
          atMost(`the leftmost source of T(${start - 1}..${start - 1 + length}]`, source, start - 2);
      }
    },
  ),
];
