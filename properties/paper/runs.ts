// The two lemmas of section 5.4.3 on texts whose last symbol is unique.
import { alphabetOf, rankText, textOf, type Text } from "../../oracles/text.ts";
import type { Oracle } from "../../oracles/oracle.ts";
import { textProperty, type Definition } from "../toolkit/define.ts";
import { same } from "../toolkit/expect.ts";

/** The text with a new last symbol that is the smallest, one in the middle, and the largest. */
function withUniqueEnds(text: Text): Text[] {
  const ranks = rankText(text);
  const sigma = alphabetOf(text).length;
  return [...new Set([0, sigma >> 1, sigma])].map((last) => {
    const symbols = new Uint32Array(text.length + 1).fill(last);
    for (let j = 0; j < text.length; j++) symbols[j] = ranks[j] + Number(ranks[j] >= last);
    return textOf(symbols);
  });
}

const startsRun = (oracle: Oracle, i: number): boolean => i === 1 || oracle.bwt(i - 1) !== oracle.bwt(i);

export const runLemmas: Definition[] = [
  textProperty(
    {
      id: "lemma/lf-within-run",
      statement: "After a unique last symbol is added, LF[i] = LF[i − 1] + 1 past the head of a run",
      labels: ["lm:lf-within-run", "lm:ilf-upper-bound"],
    },
    (text, kit) => {
      for (const ended of withUniqueEnds(text)) {
        const oracle = kit.oracle(ended);
        for (let i = 2; i <= oracle.n; i++) {
          if (!startsRun(oracle, i))
            same(() => `lf(${i}), last symbol ${ended[text.length]}`, oracle.lf(i - 1) + 1, oracle.lf(i));
        }
      }
    },
  ),
  textProperty(
    {
      id: "lemma/ilf-from-run-heads",
      statement:
        "After a unique last symbol is added, 1 ∈ J, |J| = r and LF⁻¹[j] = LF⁻¹[j_prev] + (j − j_prev)",
      labels: ["lm:ilf-upper-bound", "th:ilf-upper-bound-integer-alphabet-with-dollar"],
    },
    (text, kit) => {
      for (const ended of withUniqueEnds(text)) {
        const oracle = kit.oracle(ended);
        const inJ = new Uint8Array(oracle.n + 1);
        for (let i = 1; i <= oracle.n; i++) if (startsRun(oracle, i)) inJ[oracle.lf(i)] = 1;
        same("1 ∈ J", 1, inJ[1]);
        same(
          "|J|",
          oracle.r(),
          inJ.reduce((count, flag) => count + flag, 0),
        );
        for (let j = 1, previous = 1; j <= oracle.n; j++) {
          if (inJ[j]) previous = j;
          same(
            () => `ilf(${j}), last symbol ${ended[text.length]}`,
            oracle.ilf(previous) + (j - previous),
            oracle.ilf(j),
          );
        }
      }
    },
  ),
];
