// Faults in r, z and δ.
import { fraction, type Fraction } from "../../oracles/fraction.ts";
import { countRuns } from "../../oracles/linear/measures.ts";
import { lce, runLengthEncoding } from "../../oracles/naive/strings.ts";
import { arrayOf, type Oracle } from "../../oracles/oracle.ts";
import { GADGET_NAMES } from "../../gadgets/index.ts";
import { fault, inAnswers, inStructures, type Fault } from "./fault.ts";

function countPhrases(n: number, lengthAt: (j: number) => number): number {
  let phrases = 0;
  for (let j = 1; j <= n; j += Math.max(1, lengthAt(j))) phrases++;
  return phrases;
}

/** d_ℓ for ℓ = 1, 2, …, n. */
function substringCounts(oracle: Oracle): number[] {
  const atLeast = new Array<number>(oracle.n + 1).fill(0);
  for (let i = 1; i <= oracle.n; i++) atLeast[oracle.lcp(i)]++;
  for (let length = oracle.n - 1; length >= 1; length--) atLeast[length] += atLeast[length + 1];
  return atLeast.slice(1).map((repeated, index) => oracle.n - index - repeated);
}

function largestRatio(counts: readonly number[]): Fraction {
  const best = counts.reduce(
    (at, count, index) => (count / (index + 1) > counts[at] / (at + 1) ? index : at),
    0,
  );
  return fraction(counts.at(best) ?? 0, best + 1);
}

export const measureFaults: Fault[] = [
  fault(
    "run-lengths-in-a-byte",
    256,
    ["definition/bwt"],
    inAnswers((oracle) => ({
      r: () =>
        runLengthEncoding(arrayOf(oracle, "bwt")).reduce(
          (runs, { length }) => runs + Math.ceil(length / 255),
          0,
        ),
    })),
  ),
  fault(
    "r-counts-the-runs-of-the-text",
    3,
    ["definition/bwt", "bound/r-by-delta", "example/bwt", "lemma/ilf-from-run-heads", "sweep/cited-bounds"],
    inAnswers((_oracle, text) => ({ r: () => countRuns(text) })),
  ),
  fault(
    "lpf-forbids-overlap",
    3,
    ["definition/lpf", "definition/lz77", "oracle/certified"],
    inAnswers((oracle) => ({ lpf: (j) => Math.min(oracle.lpf(j), j - 1) })),
  ),
  fault(
    "phrases-take-one-more-symbol",
    3,
    ["bound/greedy-is-smallest", "example/lz77"],
    inAnswers((oracle) => ({ z: () => countPhrases(oracle.n, (j) => oracle.lpf(j) + 1) })),
  ),
  fault(
    "phrases-of-at-most-16",
    18,
    ["bound/z-by-runs", "bound/z-by-delta", ...GADGET_NAMES.map((name) => `sweep/${name}`)],
    inAnswers((oracle) => ({
      z: () => countPhrases(oracle.n, (j) => Math.min(oracle.lpf(j), 16)),
    })),
  ),
  fault(
    "sources-within-a-window-of-8",
    4,
    ["bound/delta-after-morphism", "size/invert-phi"],
    inAnswers((oracle, text) => ({
      z: () =>
        countPhrases(oracle.n, (j) =>
          Math.max(...[1, 2, 3, 4, 5, 6, 7, 8].map((back) => (back < j ? lce(text, j - back, j) : 0))),
        ),
    })),
  ),
  fault(
    "delta-forgets-to-divide",
    4,
    ["definition/delta", "bound/delta-by-z", "bound/delta-by-r"],
    inAnswers((oracle) => ({
      delta: () =>
        fraction(
          substringCounts(oracle).reduce((a, b) => Math.max(a, b)),
          1,
        ),
    })),
  ),
  fault(
    "delta-tries-lengths-to-a-quarter",
    3,
    ["bound/delta-after-appending"],
    inAnswers((oracle) => ({ delta: () => largestRatio(substringCounts(oracle).slice(0, oracle.n >> 2)) })),
  ),
  fault("delta-skips-the-last-window", 3, ["bound/delta-after-reversing"], (kit) =>
    inAnswers((_oracle, text) => ({
      delta: () => kit.linear(text.subarray(0, Math.max(1, text.length - 1))).delta(),
    }))(kit),
  ),
  fault(
    "stored-r-includes-the-sentinel",
    1,
    ["compressed/measures"],
    inStructures((parts) => void (parts.r &&= parts.r + 1)),
  ),
];
