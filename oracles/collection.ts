// A collection of strings is one text, in which each member ends with a separator.
import type { Range } from "./alphabet.ts";
import { allocateText, maxSymbolOf, type Text } from "./text.ts";

/** The members, without their separators. Symbols after the last separator are a member too. */
export function membersOf(text: Text, separator: number): Text[] {
  const members: Text[] = [];
  for (let from = 0, end; from < text.length; from = end + 1) {
    end = text.indexOf(separator, from);
    if (end < 0) end = text.length;
    members.push(text.subarray(from, end));
  }
  return members;
}

export function collectionOf(members: readonly Text[], separator: number): Text {
  const length = members.reduce((sum, member) => sum + member.length + 1, 0);
  const highest = members.reduce((most, member) => Math.max(most, maxSymbolOf(member)), separator);
  const text = allocateText(length, highest).fill(separator);
  members.reduce((at, member) => (text.set(member, at), at + member.length + 1), 0);
  return text;
}

/** The shortest nonempty collection within these lengths of the whole and of a member, if there is one. */
export function shortestCollection(length: Range, members: Range): { n: number; count: number } | undefined {
  const count = Math.max(1, Math.ceil(length[0] / (members[1] + 1)));
  const n = Math.max(length[0], count * (members[0] + 1));
  return n <= length[1] ? { n, count } : undefined;
}
