// The oracles know only the paper's order. So sentinels and separators become symbols that sort as they should.
import { allocateText, alphabetOf, type Text } from "../text.ts";
import { separatorsDiffer, type Convention } from "./convention.ts";

export interface Recoding {
  /** The text, and its sentinel if it has one. */
  readonly text: Text;
  /** A pattern in the same symbols. One that the text lacks stays one that it lacks. */
  pattern(pattern: ArrayLike<number>): Text;
}

function countOf(text: Text, symbol: number | undefined): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) if (text[i] === symbol) count++;
  return count;
}

export function recode(text: Text, convention: Convention): Recoding {
  const { sentinel, separator, separators } = convention;
  if (sentinel === "none" && separator === undefined)
    return { text, pattern: (pattern) => Uint32Array.from(pattern) };
  // In increasing order: a smallest sentinel, the separators, the other symbols, a largest sentinel.
  const lowest = Number(sentinel === "smallest");
  const separatorCodes = separatorsDiffer(convention)
    ? countOf(text, separator)
    : Number(separator !== undefined);
  const letters = alphabetOf(text).filter((symbol) => symbol !== separator);
  const codes = new Map(letters.map((symbol, rank) => [symbol, lowest + separatorCodes + rank]));
  const above = lowest + separatorCodes + letters.length;

  const coded = allocateText(
    text.length + Number(sentinel !== "none"),
    sentinel === "largest" ? above : above - 1,
  );
  const step = { rising: 1, falling: -1, equal: 0 }[separators];
  let next = step < 0 ? lowest + separatorCodes - 1 : lowest;
  for (let i = 0; i < text.length; i++) coded[i] = codes.get(text[i]) ?? (next += step) - step;
  if (sentinel === "largest") coded[text.length] = above;
  return {
    text: coded,
    pattern: (pattern) => Uint32Array.from(pattern, (symbol) => codes.get(symbol) ?? above + 1),
  };
}
