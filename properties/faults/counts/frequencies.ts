// Faults tied to how often symbols and short substrings occur, and to how many distinct ones there are.
import type { Text } from "../../../oracles/text.ts";
import { copies, frequencies, overrun, rising, symbolFrequencies, type CountFault } from "./counted.ts";

/** By two queues. A tie goes to the leaf, which keeps the tree as shallow as it can be. */
function huffmanDepth(text: Text): number {
  const leaves = symbolFrequencies(text).sort((a, b) => b - a);
  const merged: { weight: number; depth: number }[] = [];
  let next = 0;
  const lightest = (): (typeof merged)[number] =>
    (leaves.at(-1) ?? Infinity) <= (merged.at(next)?.weight ?? Infinity)
      ? { weight: leaves.pop() ?? 0, depth: 0 }
      : merged[next++];
  for (let merges = leaves.length - 1; merges > 0; merges--) {
    const [a, b] = [lightest(), lightest()];
    merged.push({ weight: a.weight + b.weight, depth: 1 + Math.max(a.depth, b.depth) });
  }
  return merged.at(-1)?.depth ?? 0;
}

function withCodeOf(bits: number): number[] {
  const weights = [1, 1, 1, 3, 4];
  while (weights.length <= bits) weights.push(weights[weights.length - 1] + weights[weights.length - 2]);
  return weights.flatMap((weight, symbol) => copies(weight, symbol));
}

export const frequencyFaults: CountFault[] = [
  // Two symbols need only a plain bit vector.
  overrun("select-sample-after-4096-occurrences", [...copies(4096, 0), 1, 2], (text) => {
    const counts = symbolFrequencies(text);
    return counts.length > 2 && counts.some((count) => count % 4096 === 0);
  }),
  overrun("frequency-of-65536-reads-as-absent", [...copies(65_536, 0), 1], (text) => {
    const counts = symbolFrequencies(text);
    return counts.length > 1 && counts.some((count) => count % 65_536 === 0);
  }),
  overrun("huffman-codes-in-16-bits", withCodeOf(17), (text) => huffmanDepth(text) > 16),
  overrun("huffman-codes-in-24-bits", withCodeOf(25), (text) => huffmanDepth(text) > 24),
  // Scaled to a sum of 4,096, each rare symbol is rounded up to 1, out of a reserve of 100.
  overrun(
    "rare-symbols-outgrow-the-scaled-table",
    [...copies(3996, 0), ...rising(101, 1)],
    (text) => symbolFrequencies(text).filter((count) => count * 4096 < text.length).length > 100,
  ),
  // Buckets of two equal symbols are induced, and not sorted in batches.
  overrun("pair-bucket-fills-batches-of-2000", copies(2000, 0, 1), (text) => {
    const unequal = [...text.keys()].filter((i) => i > 0 && text[i] !== text[i - 1]);
    const pairAt = (k: number): number => (text[unequal[k] - 1] % 2 ** 20) * 2 ** 32 + text[unequal[k]];
    return frequencies(unequal.length, pairAt).some((count) => count % 2000 === 0);
  }),
  overrun("table-of-20000-distinct-5-grams", rising(20_005), (text) => {
    const gramAt = (i: number): number => {
      let hash = 0;
      for (let k = i; k < i + 5; k++) hash = (hash * 65_599 + text[k]) % 68_719_476_731;
      return hash;
    };
    return text.length > 20_000 && frequencies(text.length - 4, gramAt).length > 20_000;
  }),
];
