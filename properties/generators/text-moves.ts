// Ways to simplify a text. Shorter comes first, then fewer distinct symbols, then lower ones.
import { alphabetOf, type Text } from "../../oracles/text.ts";
import { shortlex } from "./domain.ts";
import { keepCount } from "./moves/counts.ts";
import {
  cutBlocks,
  cutLargeBlocks,
  divideLength,
  ladderBelow,
  lengthsBelow,
  shortenRepeats,
  shortestEnd,
  trimEnds,
  upTo,
} from "./moves/cuts.ts";
import { sweepLengths, tryClassicWords, tryExtremeWords, tryOtherWords } from "./moves/other-words.ts";
import { fewSymbols, flattenBlocks, lowerSymbols, mergeSymbols } from "./moves/symbols.ts";
import type { Move } from "./shrinkable.ts";

export function isSimplerText(candidate: Text, current: Text): boolean {
  if (candidate.length !== current.length) return candidate.length < current.length;
  if (candidate === current) return false;
  return (alphabetOf(candidate).length - alphabetOf(current).length || shortlex(candidate, current)) < 0;
}

/**
 * The symbols allowed are [floor..ceiling]. A slow target gets only some hundreds of tries, and a crash costs a
 * restart, so moves that jump far in a few tries come first, and each starts with its smallest candidates.
 */
export function textMoves(floor: number, ceiling: number = floor): Move<Text>[] {
  const symbols = [floor, ceiling] as const;
  const jumps = [shortestEnd(ladderBelow), trimEnds(4), fewSymbols, divideLength, tryExtremeWords(symbols)];
  return [
    ...jumps,
    cutLargeBlocks,
    keepCount(symbols),
    ...jumps,
    shortestEnd((n) => upTo(Math.min(n - 1, 200))),
    trimEnds(Infinity),
    shortestEnd(lengthsBelow),
    mergeSymbols,
    tryClassicWords,
    shortenRepeats,
    sweepLengths(symbols),
    cutBlocks,
    tryOtherWords,
    lowerSymbols(floor),
    flattenBlocks,
  ];
}
