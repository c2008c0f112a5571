// Ways to simplify a collection: by member first, and then as a text.
import { collectionOf, membersOf } from "../../../oracles/collection.ts";
import { concatTexts, textOf, type Text } from "../../../oracles/text.ts";
import { blocksToCut, edgeSizes } from "../domain.ts";
import type { Move } from "../shrinkable.ts";

function* simplerMembers(members: Text[]): Generator<() => Text[]> {
  const count = members.length;
  const longest = members.reduce((most, member) => Math.max(most, member.length), 0);
  for (const keep of edgeSizes(1, count)) {
    yield () => members.slice(0, keep);
    yield () => members.slice(-keep);
  }
  for (const keep of [0, ...edgeSizes(1, longest)]) {
    yield () => members.map((member) => member.subarray(0, keep));
    yield () => members.map((member) => member.subarray(Math.max(0, member.length - keep)));
  }
  for (const [from, to] of blocksToCut(count, 64)) yield () => members.toSpliced(from, to - from);
  // The same cut in all of them keeps duplicates equal, and prefixes and suffixes in place.
  for (const [from, to] of blocksToCut(longest, 8))
    yield () => members.map((member) => concatTexts(member.subarray(0, from), member.subarray(to)));
  yield () => members.map(() => members[0]);
}

export function collectionMoves(separator: number, textMoves: readonly Move<Text>[]): Move<Text>[] {
  const byMember: Move<Text> = function* (text) {
    for (const make of simplerMembers(membersOf(text, separator)))
      yield () => collectionOf(make(), separator);
  };
  // The separators count as symbols, but the last one stays.
  const onWhole = (move: Move<Text>): Move<Text> =>
    function* (text) {
      for (const make of text.length > 1 ? move(text.slice(0, -1)) : [])
        yield () => concatTexts(make(), textOf([separator]));
    };
  // The separators stay where they are, so only a move that keeps the length is of use.
  const onLetters = (move: Move<Text>): Move<Text> =>
    function* (text) {
      const letters = text.filter((symbol) => symbol !== separator);
      for (const make of letters.length > 0 ? move(letters) : []) {
        yield () => {
          const changed = make();
          let k = 0;
          return changed.length === letters.length
            ? textOf(Array.from(text, (symbol) => (symbol === separator ? symbol : changed[k++])))
            : text;
        };
      }
    };
  return [byMember, ...textMoves.flatMap((move) => [onLetters(move), onWhole(move)])];
}
