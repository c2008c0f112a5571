// Statements of appendix B that are false as printed. Each check transcribes the printed form.
import { grammarHeight } from "../../oracles/compressed/grammar/grammar.ts";
import { prefixSums } from "../../oracles/naive/integers.ts";
import { textProperty, type Definition } from "../define.ts";
import { atMost, same } from "../expect.ts";
import { expandAll, type GrammarInput } from "../generators/grammars.ts";
import { differencedLcp, grammarProperty } from "../structures/grammars.ts";
import { SHORT } from "./short.ts";

/** For each rule, the expansions of its symbols. */
function childExpansions({ rules }: GrammarInput): number[][][] {
  const expansions = expandAll(rules);
  return rules.map((rule) =>
    rule.map((symbol) => (typeof symbol === "number" ? [symbol] : expansions[symbol.rule])),
  );
}

/** Steps 1 to 4 of the proof of lm:slg-nonterminal-suffix. */
function printedSuffixArgmin(input: GrammarInput, rule: number, p: number): number {
  const children = childExpansions(input);
  // What lies right of the path to the p-th last leaf, deepest level first.
  const rightParts: number[][] = [];
  let symbol: GrammarInput["rules"][number][number] = { rule };
  for (let position = children[rule].flat().length - p + 1; typeof symbol !== "number";) {
    const parts: number[][] = children[symbol.rule];
    let child = 0;
    while (position > parts[child].length) position -= parts[child++].length;
    rightParts.unshift(parts.slice(child + 1).flat());
    symbol = input.rules[symbol.rule][child];
  }
  const rest = prefixSums(rightParts.flat());
  return symbol < symbol + rest.min ? 1 : 1 + rest.argmin;
}

export const grammarErrata: Definition[] = [
  textProperty(
    {
      id: "erratum/widened-height",
      statement: "After k expansions the height equals the SLP's height divided by k",
      labels: ["cr:diff-lcp-slg"],
      erratum: { corrected: "It is ⌈h / (k + 1)⌉", correction: "grammar/widening" },
      ...SHORT,
    },
    (text, kit) => {
      const slp = kit.parseToSlp(differencedLcp(kit.oracle(text)));
      for (const k of [1, 2, 3])
        same(`the height, k = ${k}`, grammarHeight(slp) / k, grammarHeight(kit.widen(slp, k)));
    },
  ),
  grammarProperty(
    {
      id: "erratum/empty-rules",
      statement: "Every rule of an SLG has ℓᵢ ≥ 1 symbols, and the keys b_(i,j) of its fusion tree increase",
      labels: ["lm:slg-nonterminal-prefix", "lm:slg-nonterminal-suffix", "lm:min-prefix-sum-slg"],
      erratum: {
        corrected: "The definition allows empty rules, so first drop the symbols that expand to nothing",
        correction: "grammar/range-sums",
      },
    },
    (input) => input.rules.forEach((rule, x) => atMost(`1, against the length of rule ${x}`, 1, rule.length)),
  ),
  grammarProperty(
    {
      id: "erratum/suffix-keys",
      statement: "b_(i,j) = |exp(rhs(Nᵢ)[1..j))| = Sᵢ^len[j]",
      labels: ["lm:slg-nonterminal-suffix"],
      erratum: {
        corrected: "The length before symbol j is Pᵢ^len[j]; Sᵢ^len[j] is the length after it",
        correction: "grammar/suffix-sums",
      },
    },
    (input) =>
      childExpansions(input).forEach((parts, x) =>
        parts.forEach((_, j) =>
          same(`b_(${x},${j + 1})`, parts.slice(j + 1).flat().length, parts.slice(0, j).flat().length),
        ),
      ),
  ),
  grammarProperty(
    {
      id: "erratum/suffix-tie",
      statement: "Step 4 gives the argmin: 1 if a[q] < v, and otherwise a later position",
      labels: ["lm:slg-nonterminal-suffix"],
      erratum: {
        corrected: "1 if a[q] ≤ v, since a tie goes to the leftmost position",
        correction: "grammar/suffix-sums",
      },
    },
    (input) =>
      expandAll(input.rules).forEach((expansion, rule) => {
        for (let p = 1; p <= Math.min(expansion.length, 64); p++) {
          same(
            `argmin for rule ${rule}, p = ${p}`,
            printedSuffixArgmin(input, rule, p),
            prefixSums(expansion.slice(-p)).argmin,
          );
        }
      }),
  ),
];
