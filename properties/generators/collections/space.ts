import fc from "fast-check";
import { z } from "zod";
import type { Range } from "../../../oracles/alphabet.ts";
import { collectionOf, membersOf, shortestCollection } from "../../../oracles/collection.ts";
import { textOf, type Text } from "../../../oracles/text.ts";
import type { InputClass } from "../../toolkit/contract.ts";
import { Rng, seeds } from "../../toolkit/random.ts";
import { listed, makeDomain, sizeRanges, sizesIn } from "../domain.ts";
import { paintAtRandom } from "../palette.ts";
import type { TextSpace } from "../spaces.ts";
import { isSimplerText } from "../text-moves.ts";
import { onText, textRules, type TextInput, type TextLimits } from "../texts.ts";
import { cycled, type Word } from "../words.ts";
import { COLLECTION_KINDS, memberCount } from "./kinds.ts";
import { collectionMoves } from "./moves.ts";

export interface CollectionLimits extends TextLimits {
  readonly separator: number;
  readonly members: Range;
}

const EXHAUSTIVE_LENGTH = 8;

const within = (value: number, [low, high]: Range): boolean => value >= low && value <= high;

function isCollection(text: Text, { symbols, length, separator, members }: CollectionLimits): boolean {
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (!(text[i] === separator ? within(i - start, members) : within(text[i], symbols))) return false;
    if (text[i] === separator) start = i + 1;
  }
  return start === text.length && within(text.length, length);
}

/** The members, each stretched or cut to a length that is allowed, for as long as there is room in `most` symbols. */
export function fittedMembers(
  words: readonly Word[],
  limits: Pick<CollectionLimits, "length" | "members">,
  most: number = limits.length[1],
): Word[] {
  const [shortest, longest] = limits.members;
  const fitted: Word[] = [];
  let total = 0;
  for (const word of words) {
    const length = Math.min(Math.max(word.length, shortest), longest, most - total - 1);
    if (length < shortest) break;
    total += fitted[fitted.push(cycled(word, length)) - 1].length + 1;
  }
  if (total > 0 && total >= limits.length[0]) return fitted;
  const { n, count } = shortestCollection(limits.length, limits.members) as { n: number; count: number };
  const filler = words.find((word) => word.length > 0) ?? Uint32Array.of(0);
  return Array.from({ length: count }, (_, k) =>
    cycled(words.at(k)?.length ? words[k] : filler, Math.floor((n + k) / count) - 1),
  );
}

function drawCollection(n: number, kind: string, limits: CollectionLimits, most: number, rng: Rng): Text {
  const [shortest, longest] = limits.members;
  const count = Math.max(
    memberCount(Math.max(1, Math.floor(n / (shortest + 1))), rng),
    Math.floor(n / (longest + 1)),
  );
  const sigma = Math.min(
    limits.symbols[1] - limits.symbols[0] + 1,
    rng.pick([1, 2, 2, 3, 4, 4, rng.logInt(5, 256)]),
  );
  const memberAt = COLLECTION_KINDS[kind](Math.max(1, Math.floor(n / count) - 1), count, sigma, rng);
  const empty = shortest > 0 ? 0 : 2 * count > n ? 0.7 : rng.pick([0, 0, 1 / count, 0.3]);
  const words = Array.from({ length: count }, (_, index) =>
    rng.chance(empty) ? new Uint32Array() : memberAt(index),
  );
  const members = fittedMembers(words, limits, most);
  // They are painted as one word, so that they share their symbols.
  const letters = paintAtRandom(new Uint32Array(collectionOf(members, 0)), limits.symbols, rng);
  let start = 0;
  return collectionOf(
    members.map(({ length }) => letters.subarray(start, (start += length + 1) - 1)),
    limits.separator,
  );
}

function smallCollections(limits: CollectionLimits): TextInput[] {
  const symbols = [
    ...new Set([limits.separator, limits.symbols[0], Math.min(limits.symbols[0] + 1, limits.symbols[1])]),
  ];
  const all: TextInput[] = [];
  for (let bodies: number[][] = [[]]; bodies[0].length < EXHAUSTIVE_LENGTH;) {
    for (const body of bodies) all.push({ text: textOf([...body, limits.separator]) });
    bodies = bodies.flatMap((body) => symbols.map((symbol) => [...body, symbol]));
  }
  return all.filter(({ text }) => isCollection(text, limits));
}

const kindClass = (kind: string): InputClass => ["collection", kind];

export function collectionSpace(limits: CollectionLimits): TextSpace {
  const fits = (text: Text): boolean => isCollection(text, limits);
  const rules = {
    moves: collectionMoves(limits.separator, textRules(limits).moves),
    improves: (candidate: Text, current: Text) => isSimplerText(candidate, current) && fits(candidate),
  };
  const small = smallCollections(limits);
  const ranges = sizeRanges(shortestCollection(limits.length, limits.members)?.n ?? 1, limits.length[1]);
  const lengthClass = (cost: number): InputClass => ["text length", `≤ ${cost}`];
  const domain = makeDomain<TextInput>({
    small:
      small.length === 0
        ? undefined
        : listed(
            `collections over two symbols to n = ${Math.min(EXHAUSTIVE_LENGTH, limits.length[1])}`,
            EXHAUSTIVE_LENGTH,
            small,
          ),
    schema: z.never(),
    size: ({ text }) => text.length,
    classes: [
      ...Object.keys(COLLECTION_KINDS).map(kindClass),
      ...ranges.map(({ cost }) => lengthClass(cost)),
    ],
    bands: ranges.map((range) => ({
      cost: range.high,
      recipes: fc
        .tuple(sizesIn(range), fc.noBias(fc.constantFrom(...Object.keys(COLLECTION_KINDS))), seeds)
        .map(([n, kind, seed]) => {
          const text = drawCollection(n, kind, limits, range.high, new Rng(`${seed}`));
          const members = 10 ** Math.ceil(Math.log10(membersOf(text, limits.separator).length));
          return {
            input: { text },
            classes: [kindClass(kind), lengthClass(range.cost), ["members", `≤ ${members}`]],
          };
        }),
    })),
    moves: rules.moves.map(onText),
    improves: (candidate, current) => rules.improves(candidate.text, current.text),
  });
  return { domain, rules, fits };
}
