// Inputs for a target: a text, and for a fault that depends on state the texts that go before it.
import { z } from "zod";
import type { Text } from "../../oracles/text.ts";
import type { Domain } from "../toolkit/contract.ts";
import { blocksToCut, parseWith } from "../generators/domain.ts";
import { shrinkByMoves, type Move, type ShrinkRules } from "../generators/shrinkable.ts";
import {
  onText,
  textDomain,
  textRules,
  textSchema,
  type TextInput,
  type TextLimits,
} from "../generators/texts.ts";

export interface TargetInput extends TextInput {
  earlier?: Text[];
}

const textsOf = ({ earlier = [], text }: TargetInput): Text[] => [...earlier, text];

/** Each try needs a fresh target, so only this many of the earlier texts are simplified one by one. */
const MOST_SIMPLIFIED = 4;

function sequenceRules(limits: TextLimits): ShrinkRules<TargetInput> {
  const rules = textRules(limits);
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
      let length = limits.length[0];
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
      return after.some((text, k) => text !== before[k] && rules.improves(text, before[k]));
    },
  };
}

export function targetTexts(limits: TextLimits): Domain<TargetInput> {
  const plain = textDomain(limits);
  const rules = sequenceRules(limits);
  return {
    ...plain,
    size: (input) => textsOf(input).reduce((sum, text) => sum + text.length, 0),
    parse: parseWith(z.object({ text: textSchema(limits), earlier: z.array(textSchema(limits)).optional() })),
    shrink: (drawn) =>
      drawn.value.earlier ? shrinkByMoves(rules, drawn.value, drawn.context) : plain.shrink(drawn),
  };
}
