// Faults in suffix sorting.
import { zeroBasedSuffixArray } from "../../oracles/linear/suffix-array.ts";
import { concatTexts, rankText, textOf, type Text } from "../../oracles/text.ts";
import { fault, inAnswers, inSorter, type Fault } from "./fault.ts";

const SA = ["definition/sa"];

function sortedBy(text: Text, compare: (i: number, j: number) => number): Int32Array {
  return Int32Array.from(text.keys()).sort(compare);
}

/** Compares the first `depth` symbols, with `pad` beyond the end. */
function comparePrefixes(text: Text, i: number, j: number, depth: number, pad = -1): number {
  for (let k = 0; k < depth && Math.min(i, j) + k < text.length; k++) {
    const order = (text.at(i + k) ?? pad) - (text.at(j + k) ?? pad);
    if (order !== 0) return order;
  }
  return 0;
}

/** DC3 with no dummy triple after the positions 1 mod 3, so that their names run on into those of 2 mod 3. */
function dc3WithoutDummy(text: Text): Int32Array {
  const sample = [1, 2].flatMap((residue) => [...text.keys()].filter((i) => i % 3 === residue));
  const byTriple = sample.toSorted((i, j) => comparePrefixes(text, i, j, 3));
  const names = new Int32Array(text.length);
  byTriple.forEach(
    (i, k) =>
      (names[i] =
        k === 0 ? 0 : names[byTriple[k - 1]] + Number(comparePrefixes(text, byTriple[k - 1], i, 3) !== 0)),
  );
  const rank = new Int32Array(text.length + 3).fill(-1);
  if (sample.length > 0)
    zeroBasedSuffixArray(textOf(sample.map((i) => names[i]))).forEach(
      (k, place) => (rank[sample[k]] = place),
    );
  return sortedBy(text, (i, j) => {
    const shift = [0, 1, 2].find((k) => (i + k) % 3 !== 0 && (j + k) % 3 !== 0) ?? 0;
    return comparePrefixes(text, i, j, shift) || rank[i + shift] - rank[j + shift];
  });
}

export function lmsPositions(text: Text): number[] {
  const positions: number[] = [];
  for (let j = text.length - 2, nextIsSmaller = false; j >= 0; j--) {
    const isSmaller: boolean = text[j] < text[j + 1] || (text[j] === text[j + 1] && nextIsSmaller);
    if (nextIsSmaller && !isSmaller) positions.push(j + 1);
    nextIsSmaller = isSmaller;
  }
  return positions.reverse();
}

/** The names of the LMS substrings, in text order. */
export function reducedText(text: Text): Text {
  const positions = lmsPositions(text);
  const substrings = positions.map((start, k) => [
    ...text.subarray(start, (positions.at(k + 1) ?? text.length) + 1),
    k + 1 < positions.length ? Infinity : -1,
  ]);
  const keys = substrings.map((symbols) => symbols.join());
  const distinct = [...new Map(keys.map((key, k) => [key, k])).values()];
  distinct.sort((a, b) => substrings[a].reduce((order, symbol, k) => order || symbol - substrings[b][k], 0));
  const nameOf = new Map(distinct.map((k, name) => [keys[k], name]));
  return textOf(keys.map((key) => nameOf.get(key) ?? 0));
}

/** How many levels induced sorting recurses: once more as long as two LMS substrings are equal. */
export function recursionDepth(text: Text): number {
  const reduced = reducedText(text);
  return new Set(reduced).size === reduced.length ? 0 : 1 + recursionDepth(reduced);
}

export const sorterFaults: Fault[] = [
  fault(
    "sorts-rotations",
    3,
    [...SA, "definition/isa", "definition/occurrences", "oracle/linear", "example/lex-order"],
    inSorter((text) => zeroBasedSuffixArray(concatTexts(text, text)).filter((j) => j < text.length)),
  ),
  fault(
    "zero-as-terminator",
    2,
    SA,
    inSorter((text) => sortedBy(text, (i, j) => comparePrefixes(text, i, j, 2000, 0) || i - j)),
  ),
  fault(
    "signed-bytes",
    2,
    SA,
    inSorter((text) => zeroBasedSuffixArray(text.map((symbol) => (symbol < 256 ? symbol ^ 128 : symbol)))),
  ),
  fault(
    "symbols-cut-to-16-bits",
    2,
    SA,
    inSorter((text) => zeroBasedSuffixArray(text.map((symbol) => symbol & 0xffff))),
  ),
  fault(
    "comparison-gives-up-after-64",
    66,
    SA,
    inSorter((text) => sortedBy(text, (i, j) => comparePrefixes(text, i, j, 64) || j - i)),
  ),
  fault(
    "one-doubling-round-too-few",
    6,
    SA,
    inSorter((text) => {
      const depth = 2 ** Math.floor(Math.log2(text.length));
      return sortedBy(text, (i, j) => comparePrefixes(text, i, j, Math.min(depth, 2048)) || j - i);
    }),
  ),
  fault("dc3-without-dummy", 7, SA, inSorter(dc3WithoutDummy)),
  fault(
    "no-local-minimum-no-induction",
    2,
    SA,
    inSorter((text) =>
      lmsPositions(text).length > 0 ? zeroBasedSuffixArray(text) : sortedBy(text, (i, j) => j - i),
    ),
  ),
  fault(
    "recursion-stack-of-5-levels",
    255,
    SA,
    inSorter((text) => {
      if (recursionDepth(text) > 5) throw new RangeError("the stack of levels overflowed");
      return zeroBasedSuffixArray(text);
    }),
  ),
  fault(
    "compaction-overflows-with-256-symbols",
    256,
    SA,
    inSorter((text) => zeroBasedSuffixArray(Uint8Array.from(rankText(text), (rank) => rank + 1))),
  ),
  fault(
    "positions-in-16-bits",
    65_537,
    SA,
    inAnswers((oracle) => ({ sa: (i) => ((oracle.sa(i) - 1) & 0xffff) + 1 })),
  ),
];
