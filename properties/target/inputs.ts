// Inputs for a target: a text, or the recipe of a long one; for a search that failed, its pattern; and for a fault that depends on state, the
// texts that go before it.
import fc from "fast-check";
import { z } from "zod";
import type { TargetSettings } from "../../oracles/external/settings.ts";
import type { Text } from "../../oracles/text.ts";
import { blocksToCut, parseWith } from "../generators/domain.ts";
import { withLongTexts } from "../generators/long/domain.ts";
import { expand, isLong, type LongText } from "../generators/long/recipe.ts";
import { isPattern, patternRules, searchRules } from "../generators/patterns/shrink.ts";
import { shrinkByMoves, type Move, type ShrinkRules } from "../generators/shrinkable.ts";
import type { TextSpace } from "../generators/spaces.ts";
import { ANY_SYMBOL, onText, textSchema, type TextInput } from "../generators/texts.ts";
import type { Domain } from "../toolkit/contract.ts";

interface SpelledInput extends TextInput {
  pattern?: Text;
  earlier?: Text[];
}

export type TargetInput = SpelledInput | (LongText & Pick<SpelledInput, "pattern">);

const textsOf = ({ earlier = [], text }: SpelledInput): Text[] => [...earlier, text];

/** Each try needs a fresh target, so only this many of the earlier texts are simplified one by one. */
const MOST_SIMPLIFIED = 4;

function sequenceRules({ rules, fits }: TextSpace, limits: TargetSettings): ShrinkRules<SpelledInput> {
  const dropEarlier: Move<SpelledInput> = function* ({ earlier = [], text }) {
    for (let keep = 1; keep < earlier.length; keep *= 2)
      yield () => ({ text, earlier: earlier.slice(-keep) });
    for (const [from, to] of blocksToCut(earlier.length, 16))
      yield () => ({ text, earlier: earlier.toSpliced(from, to - from) });
  };
  const onEarlier = (move: Move<Text>): Move<SpelledInput> =>
    function* ({ earlier = [], text }) {
      for (const [k, one] of earlier.length <= MOST_SIMPLIFIED ? earlier.entries() : []) {
        for (const make of move(one)) yield () => ({ text, earlier: earlier.with(k, make()) });
      }
    };
  // A fault may need the texts to match in length, so the same cut is also tried on all at once.
  const shortenAll: Move<SpelledInput> = function* ({ earlier = [], text }) {
    for (
      let length = Math.max(1, limits.length[0]);
      length < Math.max(...textsOf({ earlier, text }).map((one) => one.length));
      length = Math.ceil(1.3 * length)
    ) {
      yield () => ({ text: text.slice(0, length), earlier: earlier.map((one) => one.slice(0, length)) });
    }
  };
  const cheapMoves = rules.moves.slice(0, 3);
  return {
    moves: [
      dropEarlier,
      shortenAll,
      ...cheapMoves.flatMap((move) => [onEarlier(move), onText<SpelledInput>(move)]),
    ],
    improves(candidate, current) {
      const [after, before] = [textsOf(candidate), textsOf(current)];
      if (after.length !== before.length) return true;
      return (
        after.every(fits) && after.some((text, k) => text !== before[k] && rules.improves(text, before[k]))
      );
    },
  };
}

const anyText = textSchema({ symbols: ANY_SYMBOL, length: [0, Infinity] });

const describeSymbols = ({ symbols, listed }: TargetSettings): string =>
  `symbols in [${listed?.join(", ") ?? symbols.join("..")}]`;

function patternSchema(settings: TargetSettings): z.ZodObject<{ pattern: z.ZodOptional<z.ZodType<Text>> }> {
  const wanted = `expected ${settings.patterns.join(" to ")} ${describeSymbols(settings)}`;
  return z.object({ pattern: anyText.refine((one) => isPattern(one, settings), wanted).optional() });
}

function inputSchema({ fits }: TextSpace, settings: TargetSettings): z.ZodType<SpelledInput> {
  const { separator } = settings;
  const members =
    separator === undefined
      ? ""
      : `, as members of ${settings.members.join(" to ")} that end in ${separator}`;
  const text = anyText.refine(
    fits,
    `expected ${settings.length.join(" to ")} ${describeSymbols(settings)}${members}`,
  );
  return z.object({ text, ...patternSchema(settings).shape, earlier: z.array(text).optional() });
}

function spelledTexts(space: TextSpace, settings: TargetSettings): Domain<SpelledInput> {
  const [sequences, searches] = [
    sequenceRules(space, settings),
    searchRules(space.rules, settings, space.fits),
  ];
  const { small, bands, classes, borrow } = space.domain;
  return {
    small,
    bands,
    classes,
    borrow,
    classesOf: (drawn) => space.domain.classesOf(drawn),
    size: (input) => textsOf(input).reduce((sum, text) => sum + text.length, 0),
    parse: parseWith(inputSchema(space, settings)),
    shrink(drawn) {
      const { text, pattern, earlier } = drawn.value;
      if (earlier) return shrinkByMoves(sequences, drawn.value, drawn.context);
      return pattern ? shrinkByMoves(searches, { text, pattern }, drawn.context) : space.domain.shrink(drawn);
    },
  };
}

export function targetTexts(space: TextSpace, settings: TargetSettings): Domain<TargetInput> {
  const texts: Domain<TargetInput> = withLongTexts(spelledTexts(space, settings), settings);
  const [parsePattern, patterns] = [parseWith(patternSchema(settings)), patternRules(settings)];
  return {
    ...texts,
    parse(json) {
      const input = texts.parse(json);
      return isLong(input) ? { ...input, ...parsePattern(json) } : input;
    },
    // A long text is as small as it gets by the time that it has a pattern.
    *shrink(drawn) {
      const { value, context } = drawn;
      if (!isLong(value) || value.pattern === undefined) yield* texts.shrink(drawn);
      else
        for (const simpler of shrinkByMoves(patterns, value.pattern, context))
          yield new fc.Value({ ...value, pattern: simpler.value }, simpler.context);
    },
  };
}

export function spelledOut(input: TargetInput): SpelledInput {
  return isLong(input) ? { text: expand(input), pattern: input.pattern } : input;
}
