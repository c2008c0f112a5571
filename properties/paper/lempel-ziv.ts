// Section 2.4.1.
import { countRuns } from "../../oracles/linear/measures.ts";
import { lce, occ } from "../../oracles/naive/strings.ts";
import type { Text } from "../../oracles/text.ts";
import { textProperty, type Definition } from "../toolkit/define.ts";
import { same, sameList, withinBound } from "../toolkit/expect.ts";

/** The fewest phrases of any LZ77-like factorization, by trying every phrase from every start. */
function fewestPhrases(text: Text): number {
  const fewest = [0, ...new Array<number>(text.length).fill(Infinity)];
  for (let start = 1; start <= text.length; start++) {
    let longest = 1;
    for (let source = 1; source < start; source++) longest = Math.max(longest, lce(text, start, source));
    for (let end = start; end < start + longest; end++)
      fewest[end] = Math.min(fewest[end], fewest[start - 1] + 1);
  }
  return fewest[text.length];
}

export const lempelZiv: Definition[] = [
  textProperty(
    {
      id: "definition/lpf",
      statement: "LPF[j] is the largest ℓ with min Occ(T[j..j + ℓ)) < j",
      labels: ["def:lpf"],
      maxLength: 300,
    },
    (text, kit) => {
      const oracle = kit.oracle(text);
      for (let j = 1; j <= oracle.n; j++) {
        const length = oracle.lpf(j);
        const occursBefore = (count: number): boolean =>
          j + count - 1 <= oracle.n && occ(text.subarray(j - 1, j - 1 + count), text)[0] < j;
        same(
          () => `lpf(${j}) = ${length} is the longest`,
          true,
          (length === 0 || occursBefore(length)) && !occursBefore(length + 1),
        );
      }
    },
  ),
  textProperty(
    {
      id: "definition/lz77",
      statement:
        "The z greedy phrases have lengths max(1, LPF[j + 1]), and decode from sources j′ ≤ j with LCE(j + 1, j′) ≥ |f|",
      labels: ["def:lz77-like", "rm:lz", "def:lz"],
      maxLength: 1200,
    },
    (text, kit) => {
      const oracle = kit.oracle(text);
      const phrases = kit.lz77(text);
      const decoded: number[] = [];
      for (const { length, source = Infinity } of phrases) {
        const j = decoded.length;
        same(() => `the length of the phrase after ${j}`, Math.max(1, oracle.lpf(j + 1)), length);
        if (length === 1) decoded.push(text[j]);
        else for (let k = 0; k < length; k++) decoded.push(decoded[source - 1 + k]);
      }
      sameList("the decoded text", text, decoded);
      same("z", phrases.length, oracle.z());
    },
  ),
  textProperty(
    {
      id: "bound/greedy-is-smallest",
      statement: "No LZ77-like factorization has fewer than z phrases, and one has z",
      labels: ["th:lz77-size"],
      maxLength: 300,
    },
    (text, kit) => same("z", fewestPhrases(text), kit.oracle(text).z()),
  ),
  textProperty(
    { id: "bound/z-by-runs", statement: "z ≤ 2 |RL(T)|", labels: ["ob:rl"], climbs: true },
    (text, kit, observer) => withinBound(observer, "z ≤ 2 · runs", kit.oracle(text).z(), 2 * countRuns(text)),
  ),
];
