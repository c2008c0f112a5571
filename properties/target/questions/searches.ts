// The questions about a pattern.
import type { Answer, Arguments } from "../../../oracles/questions/question.ts";
import { occurrences } from "../../../oracles/questions/searches.ts";
import { perView } from "../../../oracles/questions/view.ts";
import { shortlex } from "../../generators/domain.ts";
import { patternsFor } from "../../generators/patterns/draw.ts";
import type { Asker, Scene } from "./asker.ts";

const MOST_SHOWN = 40;

/** They come back on one line. */
const MOST_OCCURRENCES = 20_000_000;

/** This many symbols of a pattern, or occurrences of it, weigh as much as one look-up. */
const STEPS_IN_A_LOOK_UP = 16;

/** All the searches of one text get the same patterns. */
const drawn = perView((): { patterns?: Arguments[] } => ({}));

function patternsOf({ view, settings, pattern }: Scene): Arguments[] {
  return pattern ? [pattern] : (drawn(view).patterns ??= patternsFor(view, settings));
}

function showList(numbers: ArrayLike<number>): string {
  const shown = Array.from({ length: Math.min(numbers.length, MOST_SHOWN) }, (_, k) => numbers[k]);
  return `[${shown.join(", ")}${numbers.length > MOST_SHOWN ? `, … (${numbers.length} in all)` : ""}]`;
}

function showPattern(pattern: Arguments): string {
  const symbols = Array.from(pattern);
  if (!symbols.every((symbol) => symbol > 32 && symbol < 127)) return showList(symbols);
  const shown = String.fromCharCode(...symbols.slice(0, MOST_SHOWN));
  return symbols.length > MOST_SHOWN ? `"${shown}…" (${symbols.length} in all)` : `"${shown}"`;
}

/** The simplest pattern goes first, so that it is the one that is reported. */
export const search: Asker = {
  draw: (scene) => patternsOf(scene).toSorted(shortlex),
  weight: (_view, pattern) => 1 + pattern.length / STEPS_IN_A_LOOK_UP,
  showArguments: showPattern,
  detail: (pattern) => ({ pattern: Array.from(pattern) }),
};

const showRows = ([begin, end]: Answer): string => (begin < end ? `${begin} ${end}` : "an empty range");

export const range: Asker = {
  ...search,
  showAnswers: (expected, _actual, written) => [showRows(expected), written.join(" ")],
};

/** Two long lists are told apart by the first position that only one of them has. */
function showPositions(expected: Answer, actual: Answer): [string, string] {
  if (Math.max(expected.length, actual.length) <= MOST_SHOWN / 2)
    return [showList(expected), showList(actual)];
  let at = 0;
  while (expected[at] === actual[at]) at++;
  const lacks = at >= actual.length || expected[at] < actual[at];
  const extra = actual[at] === actual[at - 1] ? `${actual[at]} twice` : `${actual[at]} among them`;
  return [
    `${expected.length} positions`,
    `${actual.length}, ${lacks ? `without ${expected[at]}` : `with ${extra}`}`,
  ];
}

export const locate: Asker = {
  ...search,
  // A sampled index takes its time over each occurrence. Rare patterns always fit, and frequent ones take turns.
  draw(scene) {
    const patterns = patternsOf(scene);
    let room = Math.min(2 * scene.view.n + 4096, MOST_OCCURRENCES);
    const fits = (pattern: Arguments): boolean => {
      const count = occurrences(scene.view, pattern);
      if (count <= 64) return true;
      return count <= room && (room -= count) >= 0;
    };
    const turn = scene.view.n % patterns.length;
    return [...patterns.slice(turn), ...patterns.slice(0, turn)].filter(fits).sort(shortlex);
  },
  weight: (view, pattern) => 1 + (pattern.length + occurrences(view, pattern)) / STEPS_IN_A_LOOK_UP,
  showAnswers: showPositions,
};
