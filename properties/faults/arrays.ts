// Faults in the arrays that are made from the suffix array, and in the queries on them.
import { rangeBeg } from "../../oracles/naive/strings.ts";
import type { Oracle } from "../../oracles/oracle.ts";
import type { Text } from "../../oracles/text.ts";
import { fault, inAnswers, type Fault } from "./fault.ts";

/** LCE by comparing polynomial hashes modulo 2³² of blocks of falling length. */
function hashedLce(text: Text): Oracle["lce"] {
  const [prefix, power] = [new Int32Array(text.length + 1), new Int32Array(text.length + 1).fill(1)];
  text.forEach((symbol, i) => {
    prefix[i + 1] = Math.imul(prefix[i], 1_000_003) + symbol;
    power[i + 1] = Math.imul(power[i], 1_000_003);
  });
  const hash = (from: number, length: number): number =>
    (prefix[from + length] - Math.imul(prefix[from], power[length])) | 0;
  // Its author knew of short collisions, and so compares short blocks directly.
  const equal = (i: number, j: number, length: number): boolean =>
    length < 128
      ? text.subarray(i, i + length).every((symbol, k) => symbol === text[j + k])
      : hash(i, length) === hash(j, length);
  return (i, j) => {
    let length = 0;
    for (let block = 2 ** Math.floor(Math.log2(text.length)); block >= 1; block /= 2) {
      if (Math.max(i, j) - 1 + length + block <= text.length && equal(i - 1 + length, j - 1 + length, block))
        length += block;
    }
    return length;
  };
}

/** C[c] + rank_c(i), which is LF only if the text ends in a sentinel. */
function countingLf(oracle: Oracle): Oracle["lf"] {
  const lf = new Int32Array(oracle.n + 1);
  Array.from({ length: oracle.n }, (_, i) => i + 1)
    .sort((a, b) => oracle.bwt(a) - oracle.bwt(b))
    .forEach((i, place) => (lf[i] = place + 1));
  return (i) => lf[i];
}

export const arrayFaults: Fault[] = [
  fault(
    "lcp-in-a-byte",
    257,
    ["definition/lcp"],
    inAnswers((oracle) => ({ lcp: (i) => oracle.lcp(i) & 0xff })),
  ),
  fault(
    "plcp-in-16-bits",
    65_537,
    ["definition/lcp"],
    inAnswers((oracle) => ({ plcp: (j) => oracle.plcp(j) & 0xffff })),
  ),
  fault(
    "lce-stops-short-of-the-end",
    1,
    ["oracle/linear"],
    inAnswers((oracle) => ({ lce: (i, j) => Math.min(oracle.lce(i, j), oracle.n - Math.max(i, j)) })),
  ),
  fault(
    "lce-by-weak-hash",
    160,
    ["oracle/linear"],
    inAnswers((_oracle, text) => ({ lce: hashedLce(text) })),
  ),
  fault(
    "rmq-takes-the-last-tie",
    2,
    ["oracle/linear"],
    inAnswers((oracle) => ({
      rmq: (b, e) => (oracle.lcp(e) === oracle.lcp(oracle.rmq(b, e)) ? e : oracle.rmq(b, e)),
    })),
  ),
  fault(
    "sparse-table-drops-the-end-of-256",
    257,
    ["oracle/linear"],
    inAnswers((oracle) => ({ rmq: (b, e) => oracle.rmq(b, (e - b) % 256 === 0 ? e - 1 : e) })),
  ),
  fault(
    "bwt-does-not-wrap",
    1,
    ["definition/bwt", "proof/bwt-via-lf"],
    inAnswers((oracle) => ({ bwt: (i) => (oracle.sa(i) === 1 ? 0 : oracle.bwt(i)) })),
  ),
  fault(
    "last-full-block-of-64-is-lost",
    64,
    ["definition/bwt"],
    inAnswers((oracle) => ({ bwt: (i) => (oracle.n % 64 === 0 && i > oracle.n - 64 ? 0 : oracle.bwt(i)) })),
  ),
  fault(
    "lf-by-counting-without-sentinel",
    2,
    ["definition/lf"],
    inAnswers((oracle) => ({ lf: countingLf(oracle) })),
  ),
  fault(
    "lf-and-its-inverse-swapped",
    2,
    ["lemma/lf-within-run"],
    inAnswers((oracle) => ({ lf: (i) => oracle.ilf(i), ilf: (i) => oracle.lf(i) })),
  ),
  fault(
    "phi-does-not-wrap",
    1,
    ["definition/phi", "example/text-order"],
    inAnswers((oracle) => ({ phi: (j) => (j === oracle.sa(1) ? 0 : oracle.phi(j)) })),
  ),
  fault("range-end-for-range-beg", 1, ["definition/occurrences", "example/occurrences"], (kit) => ({
    searchSuffixArray: (text, sa) => ({
      ...kit.searchSuffixArray(text, sa),
      rangeEnd: (pattern) => rangeBeg(pattern, text) + 1,
    }),
  })),
  fault("predecessor-not-strict", 1, ["example/predecessor"], (kit) => ({
    predecessor: (set, x) => kit.predecessor(set, x + 1),
  })),
  fault("range-count-is-strict", 1, ["example/range-queries"], (kit) => ({
    rangeCount: (array, j, v) => kit.rangeCount(array, j, v + 1),
  })),
];
