// Questions and answers as the numbers on a line of the protocol.
import type { Answer, Arguments, Question } from "./question.ts";

/** What follows the question's name: how many, then the arguments of each. A measure is a count of 0. */
export function requestWords({ takes }: Question, asked: readonly Arguments[]): number[] {
  const words = [takes === 0 ? 0 : asked.length];
  for (const args of asked) for (let k = 0; k < args.length; k++) words.push(args[k]);
  return words;
}

/** Cuts the numbers into `count` lists of one size, or gives nothing if they do not come out even. */
function grouped(numbers: readonly number[], count: number, size: number): number[][] | undefined {
  if (numbers.length !== count * size) return undefined;
  const groups: number[][] = [];
  for (let k = 0; k < count; k++) groups.push(numbers.slice(k * size, (k + 1) * size));
  return groups;
}

export function parseRequest(
  name: string,
  { takes }: Question,
  count: number,
  words: readonly number[],
): Arguments[] {
  const asked = grouped(words, takes === 0 ? 1 : count, takes);
  if (asked) return asked;
  throw new RangeError(`${name} ${count} takes ${count * takes} arguments and has ${words.length}`);
}

export function parseReply(
  { gives }: Question,
  count: number,
  words: readonly number[],
): Answer[] | undefined {
  return grouped(words, count, gives);
}

export function describeReply({ gives }: Question, count: number): string {
  return gives * count === 1 ? "an integer" : `${gives * count} integers`;
}
