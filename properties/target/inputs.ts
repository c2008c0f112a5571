// Inputs for a target: a text; for a search that failed, its pattern; and for a fault that depends on state, the
// texts that go before it.
import { z } from "zod";
import type { TargetSettings } from "../../oracles/external/settings.ts";
import type { Text } from "../../oracles/text.ts";
import { blocksToCut, parseWith } from "../generators/domain.ts";
import { isPattern, searchRules } from "../generators/patterns/shrink.ts";
import { shrinkByMoves, type Move, type ShrinkRules } from "../generators/shrinkable.ts";
import type { TextSpace } from "../generators/spaces.ts";
import { ANY_SYMBOL, onText, textSchema, type TextInput } from "../generators/texts.ts";
import type { Domain } from "../toolkit/contract.ts";

export interface TargetInput extends TextInput {
  pattern?: Text;
  earlier?: Text[];
}

const textsOf = ({ earlier = [], text }: TargetInput): Text[] => [...earlier, text];

/** Each try needs a fresh target, so only this many of the earlier texts are simplified one by one. */
const MOST_SIMPLIFIED = 4;

function sequenceRules({ rules, fits }: TextSpace, limits: TargetSettings): ShrinkRules<TargetInput> {
  const dropEarlier: Move<TargetInput> = function* ({ earlier = [], text }) {
    for (let keep = 1; keep < earlier.length; keep *= 2)
      yield () => ({ text, earlier: earlier.slice(-keep) });
    for (const [from, to] of blocksToCut(earlier.length, 16))
      yield () => ({ text, earlier: earlier.toSpliced(from, to - from) });
  };
  const onEarlier = (move: Move<Text>): Move<TargetInput> =>
    function* ({ earlier = [], text }) {
      for (const [k, one] of earlier.length <= MOST_SIMPLIFIED ? earlier.entries() : []) {
        for (const make of move(one)) yield () => ({ text, earlier: earlier.with(k, make()) });
      }
    };
  // A fault may need the texts to match in length, so the same cut is also tried on all at once.
  const shortenAll: Move<TargetInput> = function* ({ earlier = [], text }) {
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
      ...cheapMoves.flatMap((move) => [onEarlier(move), onText<TargetInput>(move)]),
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

function inputSchema({ fits }: TextSpace, settings: TargetSettings): z.ZodType<TargetInput> {
  const { symbols, listed, separator } = settings;
  const alphabet = `[${listed?.join(", ") ?? symbols.join("..")}]`;
  const members =
    separator === undefined
      ? ""
      : `, as members of ${settings.members.join(" to ")} that end in ${separator}`;
  const anyText = textSchema({ symbols: ANY_SYMBOL, length: [0, Infinity] });
  const text = anyText.refine(
    fits,
    `expected ${settings.length.join(" to ")} symbols in ${alphabet}${members}`,
  );
  const pattern = anyText.refine(
    (one) => isPattern(one, settings),
    `expected ${settings.patterns.join(" to ")} symbols in ${alphabet}`,
  );
  return z.object({ text, pattern: pattern.optional(), earlier: z.array(text).optional() });
}

export function targetTexts(space: TextSpace, settings: TargetSettings): Domain<TargetInput> {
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
