// The other conventions that a target may have meant.
import { CHOICES, type Convention } from "./convention.ts";
import type { QuestionName } from "./table.ts";

type Choice = keyof typeof CHOICES;

/** The queries on which a convention bears, where that is not all of them. */
const BEARS_ON: Partial<Record<Choice, readonly QuestionName[]>> = {
  lcp: ["lcp", "plcp", "rmq"],
  bwt: ["bwt", "primary", "r"],
  lce: ["lce"],
};

/** Every other convention that could change an answer to these queries, as the settings that it changes, fewest first. */
export function alternativesTo(
  convention: Convention,
  queries: readonly QuestionName[],
): Partial<Convention>[] {
  const matters = (name: Choice): boolean =>
    name === "separators"
      ? convention.separator !== undefined
      : (BEARS_ON[name]?.some((query) => queries.includes(query)) ?? true);
  let all: Partial<Convention>[] = [{}];
  for (const name of (Object.keys(CHOICES) as Choice[]).filter(matters)) {
    const others = CHOICES[name].filter((value) => value !== convention[name]);
    all = [...all, ...others.flatMap((value) => all.map((changes) => ({ ...changes, [name]: value })))];
  }
  return all.slice(1).sort((a, b) => Object.keys(a).length - Object.keys(b).length);
}

export function formatChanges(changes: Partial<Convention>): string {
  return Object.entries(changes)
    .map((setting) => setting.join("="))
    .join(" ");
}
