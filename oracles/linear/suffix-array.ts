import { alphabetOf, checkText, maxSymbolOf, rankText, type Text } from "../text.ts";
import { nameByDictionary } from "./dictionary.ts";
import { induceFromLms, sortLmsSubstrings } from "./induce.ts";
import { gatherLms, nameSorted } from "./lms.ts";
import { pack, type PackedText, type Symbols } from "./packed.ts";

/** At this length each plain array takes 400 MB. */
export const LINEAR_MAX_LENGTH = 100_000_000;

/** Puts the m LMS positions at the front of `sa` in suffix order, by sorting the text of their names. */
function sortLmsSuffixes(text: PackedText, sa: Int32Array, m: number, distinct: number): void {
  const n = text.length;
  if (distinct === m) for (let i = 0; i < m; i++) sa[sa[n - m + i]] = i;
  else sortSuffixes(sa.subarray(n - m), sa.subarray(0, m), distinct, sa.subarray(m, n - m));
  // The last position is never LMS, so 2m < n and the slot that this spoils is free.
  gatherLms(text, sa);
  for (let i = 0; i < m; i++) sa[i] = sa[n - m + sa[i]];
}

/** SA-IS over the symbols [0..sigma), 0-based, into `sa`. Its other arrays go in `spare` if they fit. */
function sortSuffixes(
  text: Symbols,
  sa: Int32Array,
  sigma: number,
  spare?: Int32Array,
  collisionsEach?: number,
): void {
  if (text.length === 1) return;
  const tables = spare && spare.length >= 2 * sigma ? spare : new Int32Array(2 * sigma);
  const cursor = tables.subarray(sigma, 2 * sigma);
  const packed = pack(text, tables.subarray(0, sigma), cursor, tables.subarray(2 * sigma));
  const m = gatherLms(packed, sa);
  if (m > 0) {
    let distinct = nameByDictionary(packed, sa, m, collisionsEach);
    if (distinct < 0) {
      sortLmsSubstrings(packed, sa, cursor);
      distinct = nameSorted(packed, sa, m);
    }
    sortLmsSuffixes(packed, sa, m, distinct);
  }
  induceFromLms(packed, sa, m, cursor);
}

/**
 * The suffix array with 0-based positions. Only a text made for our hash uses up the dictionary's allowance of
 * collisions, so a check lowers `collisionsEach` to reach that fallback.
 */
export function zeroBasedSuffixArray(text: Text, collisionsEach?: number): Int32Array {
  const sa = new Int32Array(text.length);
  if (text instanceof Uint8Array) {
    sortSuffixes(text, sa, text.length < 256 ? maxSymbolOf(text) + 1 : 256, undefined, collisionsEach);
    return sa;
  }
  const alphabet = alphabetOf(text);
  const ranks = rankText(text, alphabet);
  sortSuffixes(
    ranks instanceof Uint8Array ? ranks : new Int32Array(ranks),
    sa,
    alphabet.length,
    undefined,
    collisionsEach,
  );
  return sa;
}

/**
 * The suffix array (def:sa): element i − 1 is the 1-based start of the i-th smallest suffix.
 * Takes 1 to 10⁸ symbols, in O(n) time for bytes and O(n + σ log σ) for wider symbols.
 */
export function suffixArray(text: Text): Int32Array {
  checkText(text, LINEAR_MAX_LENGTH, "suffixArray");
  const sa = zeroBasedSuffixArray(text);
  for (let i = 0; i < sa.length; i++) sa[i]++;
  return sa;
}
