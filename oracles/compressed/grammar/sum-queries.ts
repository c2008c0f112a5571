// The three queries of appendix B. Each splits its range into whole symbols along one or two paths of the
// parse tree. Probes: O(h (1 + log_w ℓ)) for height h and rules of at most ℓ symbols.
import { ruleCount } from "./grammar.ts";
import { lowestSlot, slotHolding, type SumIndex } from "./sum-index.ts";

/** The sum, the smallest nonempty prefix sum and its leftmost position, of all that was appended so far. */
export interface Sums {
  length: number;
  sum: number;
  min: number;
  argmin: number;
}

function emptySums(): Sums {
  return { length: 0, sum: 0, min: Infinity, argmin: 0 };
}

function lengthBefore(index: SumIndex, rule: number, slot: number): number {
  return slot === index.ruleStarts[rule] ? 0 : index.ends[slot - 1];
}

/** Appends the symbols [from..to) of a rule. Pieces come left to right, so a tie keeps the earlier one. */
function append(sums: Sums, index: SumIndex, rule: number, from: number, to: number): void {
  if (from >= to) return;
  const skippedLength = lengthBefore(index, rule, from);
  const skippedSum = skippedLength === 0 ? 0 : index.sums[from - 1];
  const best = lowestSlot(index, from, to);
  const minimum = sums.sum + index.minima[best] - skippedSum;
  if (minimum < sums.min) {
    sums.min = minimum;
    sums.argmin = sums.length + index.minimumAt[best] - skippedLength;
  }
  sums.length += index.ends[to - 1] - skippedLength;
  sums.sum += index.sums[to - 1] - skippedSum;
}

/** Appends positions [1..last] of a rule's expansion. */
function appendPrefix(sums: Sums, index: SumIndex, rule: number, last: number): void {
  for (;;) {
    const slot = slotHolding(index, rule, last);
    const whole = index.ends[slot] === last;
    append(sums, index, rule, index.ruleStarts[rule], whole ? slot + 1 : slot);
    if (whole) return;
    last -= lengthBefore(index, rule, slot);
    rule = index.symbols[slot];
  }
}

/** Appends a rule's expansion from position `first` on. The path is walked down, and its pieces read back up. */
function appendSuffix(sums: Sums, index: SumIndex, rule: number, first: number): void {
  const path: number[] = [];
  for (;;) {
    const slot = slotHolding(index, rule, first);
    first -= lengthBefore(index, rule, slot);
    path.push(rule, first === 1 ? slot : slot + 1);
    if (first === 1) break;
    rule = index.symbols[slot];
  }
  for (let at = path.length - 2; at >= 0; at -= 2)
    append(sums, index, path[at], path[at + 1], index.ruleStarts[path[at] + 1]);
}

/** |exp(N)|. */
function expansionLength(index: SumIndex, rule: number): number {
  const count = ruleCount(index);
  if (!(rule >= 0 && rule < count && Number.isInteger(rule)))
    throw new RangeError(`rule ${rule} is outside [0..${count})`);
  return lengthBefore(index, rule, index.ruleStarts[rule + 1]);
}

function checkLength(p: number, length: number): void {
  if (!(p >= 1 && p <= length && Number.isInteger(p)))
    throw new RangeError(`length ${p} is outside [1..${length}]`);
}

/** lm:slg-nonterminal-prefix: the sums of the first p values of a rule's expansion. */
export function sumsOfPrefix(index: SumIndex, rule: number, p: number): Sums {
  checkLength(p, expansionLength(index, rule));
  const sums = emptySums();
  appendPrefix(sums, index, rule, p);
  return sums;
}

/** lm:slg-nonterminal-suffix: the sums of the last p values, with ties resolved as rm:argmin asks. */
export function sumsOfSuffix(index: SumIndex, rule: number, p: number): Sums {
  const length = expansionLength(index, rule);
  checkLength(p, length);
  const sums = emptySums();
  appendSuffix(sums, index, rule, length - p + 1);
  return sums;
}

/** lm:min-prefix-sum-slg: the leftmost i in (b..e] with the smallest A[1] + … + A[i], for 0 ≤ b < e ≤ n. */
export function lowestPrefixSum(index: SumIndex, b: number, e: number): number {
  if (e === b + 1) return e;
  for (let rule = ruleCount(index) - 1, first = b + 1, last = e; ;) {
    const left = slotHolding(index, rule, first);
    const right = slotHolding(index, rule, last);
    first -= lengthBefore(index, rule, left);
    const endsWithSymbol = index.ends[right] === last;
    last -= lengthBefore(index, rule, right);
    if (left === right) {
      rule = index.symbols[left];
      continue;
    }
    const sums = emptySums();
    if (first > 1) appendSuffix(sums, index, index.symbols[left], first);
    append(sums, index, rule, first > 1 ? left + 1 : left, endsWithSymbol ? right + 1 : right);
    if (!endsWithSymbol) appendPrefix(sums, index, index.symbols[right], last);
    return b + sums.argmin;
  }
}
