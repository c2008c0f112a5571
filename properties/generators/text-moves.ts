// Ways to simplify a text. Shorter comes first, then fewer distinct symbols, then lower ones.
import { alphabetOf, concatTexts, MAX_SYMBOL, type Text } from "../../oracles/text.ts";
import { Rng } from "../toolkit/random.ts";
import { blocksToCut, edgeSizes, lowerValues, shortlex } from "./domain.ts";
import { FAMILIES } from "./families.ts";
import { painted } from "./palette.ts";
import type { Move } from "./shrinkable.ts";
import { cycled, fibonacci, periodDoubling, ruler, thueMorse, wordOf } from "./words.ts";

export function isSimplerText(candidate: Text, current: Text): boolean {
  if (candidate.length !== current.length) return candidate.length < current.length;
  return (alphabetOf(candidate).length - alphabetOf(current).length || shortlex(candidate, current)) < 0;
}

/** Fewer tries for each size on a long text, where each one is dear. */
const triesFor = (n: number): number => (n <= 1024 ? 1024 : n <= 16_384 ? 64 : 8);

function without(text: Text, from: number, to: number): Text {
  return concatTexts(text.subarray(0, from), text.subarray(to));
}

/** Increasing lengths below n: all short ones, and those near multiples of powers of two. */
function lengthsBelow(n: number): number[] {
  const short = Array.from({ length: 24 }, (_, k) => k + 1);
  return [...new Set([...short, ...edgeSizes(1, n)])].filter((length) => length < n).sort((a, b) => a - b);
}

/** A fault need not be monotone in the length, so this goes up from 1 and does not bisect. */
const shortestEnd: Move<Text> = function* (text) {
  for (const length of lengthsBelow(text.length)) {
    yield () => text.slice(0, length);
    yield () => text.slice(-length);
  }
};

const trimEnds: Move<Text> = function* (text) {
  for (let cut = text.length >> 1; cut >= 1; cut >>= 1) {
    yield () => text.slice(0, -cut);
    yield () => text.slice(cut);
  }
};

const cutBlocks: Move<Text> = function* (text) {
  for (const [from, to] of blocksToCut(text.length, triesFor(text.length)))
    yield () => without(text, from, to);
  // A fault tied to the length modulo something survives only cuts of the right size.
  for (let size = 2; size <= 16 && text.length <= 128; size++) {
    for (let from = 0; from + size <= text.length; from++) yield () => without(text, from, from + size);
  }
};

const mergeSymbols: Move<Text> = function* (text) {
  const alphabet = alphabetOf(text);
  const [lowest, highest] = [alphabet[0], alphabet[alphabet.length - 1]];
  yield () => text.slice().fill(lowest);
  yield () => text.slice().fill(highest);
  for (const [from, to] of blocksToCut(alphabet.length, 32)) {
    const merge = (into: number) => () =>
      text.map((symbol) => (symbol >= alphabet[from] && symbol <= alphabet[to - 1] ? into : symbol));
    for (const into of new Set([
      alphabet[from],
      alphabet.at(from - 1) ?? lowest,
      alphabet[to % alphabet.length],
      lowest,
      highest,
    ]))
      yield merge(into);
  }
};

/** Removes the first `cut` symbols of every occurrence of text[from..from + size). */
function cutFromEveryCopy(text: Text, from: number, size: number, cut: number): Text {
  const kept = text.slice();
  let written = 0;
  for (let i = 0; i < text.length;) {
    let matched = 0;
    while (matched < size && text[i + matched] === text[from + matched]) matched++;
    const end = matched === size ? i + size : i + 1;
    for (i += matched === size ? cut : 0; i < end; i++) kept[written++] = text[i];
  }
  return kept.slice(0, written);
}

/** Cuts all runs, periods or copies at once, which keeps the repeats that a fault may need. */
const shortenRepeats: Move<Text> = function* (text) {
  const n = text.length;
  yield () => text.filter((symbol, i) => symbol !== text[i - 1]);
  yield () => text.filter((symbol, i) => symbol === text[i - 1]);
  for (const parity of [0, 1]) yield () => text.filter((_, i) => i % 2 === parity);
  for (let size = Math.min(64, n >> 1); size >= 1; size >>= 1) {
    for (let from = 0; from + size <= n; from += Math.ceil(n / Math.min(16, triesFor(n)))) {
      for (const cut of new Set([size, Math.ceil(size / 2), 1]))
        yield () => cutFromEveryCopy(text, from, size, cut);
    }
  }
};

/** Starts afresh with short words over the text's own symbols, to get out of a local minimum. */
const tryOtherWords: Move<Text> = function* (text) {
  const alphabet = alphabetOf(text);
  const [lowest, middle, highest] = [
    alphabet[0],
    alphabet[alphabet.length >> 1],
    alphabet[alphabet.length - 1],
  ];
  const palettes = [[lowest, highest], [highest, lowest], alphabet];
  for (const length of lengthsBelow(text.length)) {
    const few = [...new Set([lowest, middle, highest])].slice(0, length <= 5 ? 3 : 2);
    for (let code = 0; length <= 8 && code < few.length ** length; code++) {
      yield () =>
        painted(
          wordOf(length, (i) => Math.floor(code / few.length ** i) % few.length),
          few,
        );
    }
    const families = Object.entries(FAMILIES).slice(0, length <= 1200 ? undefined : 3);
    for (const [name, family] of alphabet.length > 1 ? families : []) {
      for (const [k, palette] of palettes.entries()) {
        yield () =>
          painted(cycled(family(length, palette.length, new Rng(`${name} ${length} ${k}`)), length), palette);
      }
    }
  }
};

/** The words that recurse deepest and collide most for their length. The ruler word needs symbols of its own. */
const tryClassicWords: Move<Text> = function* (text) {
  const alphabet = alphabetOf(text);
  const [lowest, highest] = [alphabet[0], alphabet[alphabet.length - 1]];
  const rising = Array.from({ length: 20 }, (_, k) => Math.min(lowest + k, MAX_SYMBOL));
  for (const length of alphabet.length > 1 ? lengthsBelow(text.length) : []) {
    for (const word of [ruler, periodDoubling, fibonacci, thueMorse]) {
      for (const palette of [[lowest, highest], [highest, lowest], rising])
        yield () => painted(word(length), palette);
    }
  }
};

/** Makes stretches unary, so that later cuts succeed and what matters stands out. */
const flattenBlocks: Move<Text> = function* (text) {
  const [lowest] = alphabetOf(text);
  for (const [from, to] of blocksToCut(text.length, triesFor(text.length) >> 2))
    yield () => text.slice().fill(lowest, from, to);
};

function lowerSymbols(floor: number): Move<Text> {
  return function* (text) {
    const alphabet = alphabetOf(text);
    const rankOf = new Map(alphabet.map((symbol, rank) => [symbol, rank]));
    yield () => text.map((symbol) => floor + (rankOf.get(symbol) as number));
    for (const lower of lowerValues(alphabet[0], floor))
      yield () => text.map((symbol) => symbol - alphabet[0] + lower);
    for (const old of alphabet.slice(0, 16)) {
      for (const lower of lowerValues(old, floor))
        yield () => text.map((symbol) => (symbol === old ? lower : symbol));
    }
  };
}

/** `floor` is the lowest symbol allowed. */
export function textMoves(floor: number): Move<Text>[] {
  return [
    shortestEnd,
    trimEnds,
    mergeSymbols,
    tryClassicWords,
    shortenRepeats,
    cutBlocks,
    tryOtherWords,
    lowerSymbols(floor),
    flattenBlocks,
  ];
}
