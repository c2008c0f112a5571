import test from "ava";
import { textOf } from "../text.ts";
import {
  coloredPredecessor,
  predecessor,
  prefixSums,
  rangeCount,
  rangeMinimum,
  rangeSelect,
} from "./integers.ts";
import { lz77, substringCount } from "./repetitiveness.ts";
import { occ, rangeBeg, rangeEnd, runLengthEncoding } from "./strings.ts";

test("occurrences and their range, also for an empty and an absent pattern", (t) => {
  const text = textOf("banana");
  const search = (pattern) => [
    occ(textOf(pattern), text),
    rangeBeg(textOf(pattern), text),
    rangeEnd(textOf(pattern), text),
  ];
  t.deepEqual(search("ana"), [[2, 4], 1, 3]);
  t.deepEqual(search(""), [[1, 2, 3, 4, 5, 6], 0, 6]);
  t.deepEqual(search("c"), [[], 4, 4]);
});

test("runs, phrases with their sources, and d_ℓ", (t) => {
  t.deepEqual(runLengthEncoding([7, 7, 1]), [
    { symbol: 7, length: 2 },
    { symbol: 1, length: 1 },
  ]);
  t.deepEqual(lz77(textOf("aaab")), [
    { start: 1, length: 1 },
    { start: 2, length: 2, source: 1 },
    { start: 4, length: 1 },
  ]);
  t.deepEqual(
    [1, 2, 3, 6, 7].map((length) => substringCount(textOf("banana"), length)),
    [3, 3, 3, 1, 0],
  );
});

test("pred is strict, and argmin is the leftmost", (t) => {
  t.deepEqual(
    [2, 3, 6].map((x) => predecessor([5, 2], x)),
    [-Infinity, 2, 5],
  );
  t.deepEqual(
    [2, 3, 6].map((x) => coloredPredecessor([5, 2], x)),
    [0, 1, 0],
  );
  t.is(rangeMinimum([0, 1, 1, 2], 1, 4), 2);
  t.deepEqual(prefixSums([1, -2, 1, -1]), { sum: -1, min: -1, argmin: 2 });
});

test("range queries out of range name the range", (t) => {
  t.throws(() => rangeCount([1, 2], 3, 1), { instanceOf: RangeError, message: /\[0\.\.2\]/ });
  t.throws(() => rangeSelect([1, 2], 2, 2), { instanceOf: RangeError, message: /\[1\.\.1\]/ });
  t.throws(() => rangeMinimum([1, 2], 1, 1), { instanceOf: RangeError, message: /\(0\.\.2\]/ });
});
