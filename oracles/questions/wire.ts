// Questions and answers as the numbers on a line of the protocol. A pattern or a list starts with its length.
import type { Answer, Arguments, Question } from "./question.ts";

type Size = Question["takes"] | Question["gives"];

function flattened<T>(groups: readonly ArrayLike<T>[], size: Size): (T | number)[] {
  const words: (T | number)[] = [];
  for (const group of groups) {
    if (typeof size !== "number") words.push(group.length);
    for (let k = 0; k < group.length; k++) words.push(group[k]);
  }
  return words;
}

/** Cuts the numbers into `count` groups, or gives nothing if they do not come out even. */
function grouped(words: readonly number[], count: number, size: Size): number[][] | undefined {
  const groups: number[][] = [];
  let at = 0;
  while (groups.length < count) {
    const length = typeof size === "number" ? size : words[at++];
    if (!(length >= 0 && at + length <= words.length)) return undefined;
    groups.push(words.slice(at, (at += length)));
  }
  return at === words.length ? groups : undefined;
}

/** A measure takes no argument, and is written as a count of 0. */
export function formatRequest(name: string, { takes }: Question, asked: readonly Arguments[]): string {
  return takes === 0 ? `${name} 0` : `${name} ${asked.length} ${flattened(asked, takes).join(" ")}`;
}

export function parseRequest(
  name: string,
  { takes }: Question,
  count: number,
  words: readonly number[],
): number[][] {
  const asked = grouped(words, takes === 0 ? 1 : count, takes);
  if (asked) return asked;
  throw new RangeError(
    takes === "pattern"
      ? `${name} ${count} takes ${count} patterns, each as its length and then its symbols`
      : `${name} ${count} takes ${count * takes} arguments and has ${words.length}`,
  );
}

export function formatReply({ gives }: Question, answers: readonly unknown[][]): string {
  return flattened(answers, gives).map(String).join(" ");
}

export function parseReply(
  { gives }: Question,
  count: number,
  words: readonly number[],
): Answer[] | undefined {
  return grouped(words, count, gives);
}

export function describeReply({ gives }: Question, count: number): string {
  if (gives === "list") return `${count === 1 ? "" : `${count} times `}a count and that many positions`;
  return gives * count === 1 ? "an integer" : `${gives * count} integers`;
}

const [TAB, RETURN, SPACE, MINUS, ZERO] = [9, 13, 32, 45, 48];

/** The integers of a line, or nothing if it holds anything else. A regular expression gives up on millions. */
export function parseIntegers(line: string): number[] | undefined {
  const integers: number[] = [];
  const isBlank = (code: number): boolean => code === SPACE || code === TAB || code === RETURN;
  for (let at = 0; at < line.length; at++) {
    if (isBlank(line.charCodeAt(at))) continue;
    const negative = line.charCodeAt(at) === MINUS;
    const start = (at += Number(negative));
    let value = 0;
    for (let digit; (digit = line.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++) value = 10 * value + digit;
    if (at === start || (at < line.length && !isBlank(line.charCodeAt(at)))) return undefined;
    integers.push(negative ? 0 - value : value);
  }
  return integers;
}
