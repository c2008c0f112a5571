// Faults tied to the phrases of LZ77, of LZ78 and of a prefix-free parse.
import { phraseStarts } from "../../../oracles/linear/previous-factors.ts";
import { zeroBasedSuffixArray } from "../../../oracles/linear/suffix-array.ts";
import type { Text } from "../../../oracles/text.ts";
import { copies, isPowerOfTwo, overrun, rising, type CountFault } from "./counted.ts";

const lz77Starts = (text: Text): number[] => phraseStarts(text, zeroBasedSuffixArray(text));

function lz78Entries(text: Text): number {
  const trie = new Map<number, number>();
  let node = 0;
  for (const symbol of text) {
    const edge = symbol * 2 ** 21 + node;
    node = trie.get(edge) ?? 0;
    if (node === 0) trie.set(edge, trie.size + 1);
  }
  return trie.size;
}

/** Where a window of four symbols has a hash that 47 divides, and then the end of the text. */
function triggers(text: Text): number[] {
  const ends: number[] = [];
  for (let i = 3; i < text.length; i++) {
    const hash = ((text[i - 3] * 257 + text[i - 2]) * 257 + text[i - 1]) * 7 + text[i];
    if (hash % 47 === 0) ends.push(i);
  }
  return [...ends, text.length];
}

export const phraseFaults: CountFault[] = [
  // The buffer doubles when a phrase does not fit, but not for the end mark.
  overrun("end-mark-after-a-full-phrase-buffer", rising(1024), (text) => {
    const z = lz77Starts(text).length;
    return z >= 1024 && isPowerOfTwo(z);
  }),
  overrun(
    "empty-batch-after-10000-phrases",
    rising(10_000),
    (text) => lz77Starts(text).length % 10_000 === 0,
  ),
  // The last phrase's length is not stored.
  overrun("phrase-of-4096-in-12-bits", [...copies(4097, 0), 1], (text) =>
    lz77Starts(text).some((start, k, starts) => start - starts[k - 1] === 4096),
  ),
  overrun("lz78-dictionary-fills-at-the-end", rising(4096), (text) => lz78Entries(text) === 4096),
  // A parse of under 100 phrases is not worth it, and the text is sorted directly.
  overrun("trigger-free-phrase-of-20000", [...copies(103, 0), ...copies(20_000, 1)], (text) => {
    const ends = triggers(text);
    return ends.length > 100 && ends.some((end, k) => end - ends[k - 1] > 20_000);
  }),
];
