import { sizeOf, symbolAt } from "../../oracles/alphabet.ts";
import { collectionOf } from "../../oracles/collection.ts";
import type { TargetSettings } from "../../oracles/external/settings.ts";
import { textOf, type Text } from "../../oracles/text.ts";
import { fittedMembers } from "../generators/collections/space.ts";
import { cycled, type Word } from "../generators/words.ts";

/** A space parts the members of a collection, and is left out of a plain text. */
const PROBES = ["10 20 20", "20 110 110 0 2120", "1 01", "2 12 2 102 12"];

/** A few short, plain texts within the limits, which tell all the conventions apart. */
export function probeTexts(settings: TargetSettings): Text[] {
  const { symbols, listed, separator, length } = settings;
  const first = listed === undefined && symbols[0] <= 97 && symbols[1] >= 99 ? 97 - symbols[0] : 0;
  const paint = (word: Word): Text =>
    textOf(Array.from(word, (digit) => symbolAt(settings, Math.min(first + digit, sizeOf(settings) - 1))));
  return PROBES.map((probe) => {
    const members = probe.split(" ").map((digits) => Uint32Array.from(digits, Number));
    if (separator !== undefined) return collectionOf(fittedMembers(members, settings).map(paint), separator);
    const word = Uint32Array.from(members.flatMap((member) => [...member]));
    return paint(cycled(word, Math.min(Math.max(word.length, length[0]), length[1])));
  });
}
