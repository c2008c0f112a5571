// Section 2.4, by definition.
import { fraction, type Fraction } from "../fraction.ts";
import { checkTextType, type Text } from "../text.ts";
import { lce } from "./strings.ts";

export interface Phrase {
  start: number;
  length: number;
  /** An earlier position where the phrase occurs. Absent when its symbol is new. */
  source?: number;
}

/** LPF[j] (def:lpf), with the leftmost earlier position that attains it. */
export function longestPreviousFactor(text: Text, j: number): { length: number; source?: number } {
  let best: { length: number; source?: number } = { length: 0 };
  for (let source = 1; source < j && best.length < text.length - j + 1; source++) {
    const length = lce(text, source, j);
    if (length > best.length) best = { length, source };
  }
  return best;
}

/** The greedy factorization of def:lz. */
export function lz77(text: Text): Phrase[] {
  checkTextType(text, "lz77");
  const phrases: Phrase[] = [];
  for (let start = 1; start <= text.length; start += phrases[phrases.length - 1].length) {
    const factor = longestPreviousFactor(text, start);
    phrases.push({ start, ...factor, length: Math.max(1, factor.length) });
  }
  return phrases;
}

/** One character for each distinct symbol, so that a `Set` can tell substrings apart. */
function spell(text: Text): string {
  const alphabet: number[] = [];
  let spelled = "";
  for (const symbol of text) {
    if (!alphabet.includes(symbol) && alphabet.push(symbol) > 0xffff)
      throw new RangeError("d_ℓ by definition takes at most 65,535 distinct symbols");
    spelled += String.fromCharCode(alphabet.indexOf(symbol));
  }
  return spelled;
}

function countDistinct(spelled: string, length: number): number {
  const substrings = new Set<string>();
  for (let i = 0; i + length <= spelled.length; i++) substrings.add(spelled.slice(i, i + length));
  return substrings.size;
}

/** d_ℓ(T) (def:substr-count). */
export function substringCount(text: Text, length: number): number {
  checkTextType(text, "substringCount");
  if (!(Number.isInteger(length) && length >= 0))
    throw new RangeError(`substringCount: ${length} is not a length`);
  return countDistinct(spell(text), length);
}

/** δ(T), the largest d_ℓ / ℓ (def:delta). */
export function substringComplexity(text: Text): Fraction {
  const spelled = spell(text);
  let [bestCount, bestLength] = [0, 1];
  // d_ℓ ≤ n − ℓ + 1, so once that cannot beat the best, no longer ℓ can.
  for (let length = 1; (text.length - length + 1) * bestLength > bestCount * length; length++) {
    const count = countDistinct(spelled, length);
    if (count * bestLength > bestCount * length) [bestCount, bestLength] = [count, length];
  }
  return fraction(bestCount, bestLength);
}
