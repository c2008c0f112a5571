// What tells a line of a sequence from a line of words.

export const SYMBOLS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*-.";

const NUCLEOTIDES = /^[ACGTUN*.-]*$/i;

export const withoutSpaces = (line: string): string => line.replace(/\s+/g, "");

/** A sequence may have spaces anywhere between nucleotides, and otherwise between groups of ten. */
export function isWords(line: string): boolean {
  const words = line.match(/[^\s\d]+/g) ?? [];
  return words.slice(0, -1).some(({ length }) => length % 10 !== 0) && !NUCLEOTIDES.test(words.join(""));
}

export function maybeSequence(line: string): boolean {
  return /^[A-Z*.\s-]*$/i.test(line) && !isWords(line);
}

/** Too long for a word, or made of nucleotides. */
export function surelySequence(line: string): boolean {
  const letters = line.replace(/[*.\s-]+/g, "");
  const least = NUCLEOTIDES.test(letters) ? 4 : /[a-z]/.test(letters) ? 20 : 10;
  return letters.length >= least && maybeSequence(line);
}
