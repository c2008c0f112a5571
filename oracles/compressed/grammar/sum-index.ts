// The tables of lm:slg-nonterminal-prefix, lm:slg-nonterminal-suffix and lm:min-prefix-sum-slg, for all
// rules in shared arrays. Space: O(g) words. Lengths and sums must fit in 31 bits.
//
// The paper's P, S and M tables hold a minimum and its position for each symbol of a rule. Only M is stored
// in that form: the minimum of the symbols before or after a given one is a range minimum over M.
import { firstNotBelow, MAX_KEY } from "../parts/bits.ts";
import { appendFusionTree, fusionRankIn } from "../parts/fusion-tree.ts";
import { IntList } from "../parts/int-list.ts";
import { buildSuccinctRmq, succinctRangeMinimum, type SuccinctRmq } from "../parts/succinct-rmq.ts";
import { GrammarBuilder, longestRule, ruleCount, type Grammar } from "./grammar.ts";

/** In a rule of up to this many symbols, plain searches take fewer probes than the general structures. */
const SHORT_RULE = 16;

export interface SumIndex extends Grammar {
  /** For each symbol, the length and the sum of its rule's expansion up to its end. */
  readonly ends: Int32Array;
  readonly sums: Int32Array;
  /** M^min and M^pos: the smallest prefix sum of the rule that ends within the symbol, and its length. */
  readonly minima: Int32Array;
  readonly minimumAt: Int32Array;
  readonly shortRule: number;
  readonly wide: WideRules | undefined;
}

interface WideRules {
  readonly fusionRoots: Int32Array;
  readonly fusionNodes: Int32Array;
  readonly rmq: SuccinctRmq;
}

/** def:slg allows empty expansions, but a predecessor search needs distinct keys. */
function withoutEmptySymbols(grammar: Grammar): Grammar {
  const { ruleStarts, symbols, isRule } = grammar;
  const builder = new GrammarBuilder();
  const nonempty = new Uint8Array(ruleCount(grammar));
  for (let rule = 0; rule < nonempty.length; rule++) {
    for (let slot = ruleStarts[rule]; slot < ruleStarts[rule + 1]; slot++) {
      if (isRule[slot] && !nonempty[symbols[slot]]) continue;
      builder.addSymbol(symbols[slot], isRule[slot]);
      nonempty[rule] = 1;
    }
    builder.endRule();
  }
  return builder.finish();
}

function buildWideRules(
  { ruleStarts }: Grammar,
  ends: Int32Array,
  minima: Int32Array,
  shortRule: number,
): WideRules {
  const nodes = new IntList();
  const fusionRoots = ruleStarts.subarray(1).map((to, rule) => {
    const [root, count] = [nodes.length, to - ruleStarts[rule]];
    if (count > shortRule) appendFusionTree(nodes, ends, ruleStarts[rule], count);
    return root;
  });
  return { fusionRoots, fusionNodes: nodes.toArray(), rmq: buildSuccinctRmq(minima) };
}

export function buildSumIndex(source: Grammar, shortcuts = true): SumIndex {
  const grammar = withoutEmptySymbols(source);
  const { ruleStarts, symbols, isRule } = grammar;
  const [ends, sums, minima, minimumAt] = [0, 1, 2, 3].map(() => new Int32Array(symbols.length));
  const bestSlot = new Int32Array(ruleCount(grammar));
  for (let rule = 0; rule < bestSlot.length; rule++) {
    bestSlot[rule] = ruleStarts[rule];
    for (let slot = ruleStarts[rule], length = 0, sum = 0; slot < ruleStarts[rule + 1]; slot++) {
      const symbol = symbols[slot];
      const minimum = sum + (isRule[slot] ? minima[bestSlot[symbol]] : symbol);
      minima[slot] = minimum;
      minimumAt[slot] = length + (isRule[slot] ? minimumAt[bestSlot[symbol]] : 1);
      ends[slot] = length += isRule[slot] ? ends[ruleStarts[symbol + 1] - 1] : 1;
      sums[slot] = sum += isRule[slot] ? sums[ruleStarts[symbol + 1] - 1] : symbol;
      if (Math.max(length, Math.abs(sum), Math.abs(minimum)) > MAX_KEY) {
        throw new RangeError(`rule ${rule} has a length or a prefix sum beyond ±${MAX_KEY}`);
      }
      if (minimum < minima[bestSlot[rule]]) bestSlot[rule] = slot;
    }
  }
  const shortRule = shortcuts ? SHORT_RULE : 0;
  const wide =
    longestRule(grammar) > shortRule ? buildWideRules(grammar, ends, minima, shortRule) : undefined;
  return { ...grammar, ends, sums, minima, minimumAt, shortRule, wide };
}

/** The slot of the symbol of a rule that holds position p, 1-based, of the rule's expansion. */
export function slotHolding(index: SumIndex, rule: number, p: number): number {
  const [from, to] = [index.ruleStarts[rule], index.ruleStarts[rule + 1]];
  const { wide, ends } = index;
  if (wide === undefined || to - from <= index.shortRule) return firstNotBelow(ends, from, to, p);
  return from + fusionRankIn(wide.fusionNodes, wide.fusionRoots[rule], ends, from, to - from, p);
}

/** The leftmost slot in [from..to) with the smallest M^min. */
export function lowestSlot({ wide, minima, shortRule }: SumIndex, from: number, to: number): number {
  if (wide !== undefined && to - from > shortRule) return succinctRangeMinimum(wide.rmq, from, to) - 1;
  let best = from;
  for (let slot = from + 1, lowest = minima[from]; slot < to; slot++) {
    const minimum = minima[slot];
    if (minimum < lowest) {
      best = slot;
      lowest = minimum;
    }
  }
  return best;
}
