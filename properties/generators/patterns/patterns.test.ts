import test from "ava";
import fc from "fast-check";
import { occ } from "../../../oracles/naive/strings.ts";
import { textOf } from "../../../oracles/text.ts";
import { patternArbitrary, searchArbitrary } from "./arbitraries.ts";

test("patterns keep to their limits, and are absent, unique, frequent, whole and too long", (t) => {
  const text = textOf("abracadabra".repeat(6) + "z");
  const patterns = fc.sample(patternArbitrary(text, { symbols: [97, 122], length: [1, 70] }), {
    seed: 1,
    numRuns: 6000,
  });
  t.true(
    patterns.every(
      (pattern) => pattern.length >= 1 && pattern.length <= 70 && pattern.every((c) => c >= 97 && c <= 122),
    ),
  );
  t.deepEqual(
    [...new Set(patterns.map((pattern) => occ(pattern, text).length))].sort((a, b) => a - b),
    [0, 1, 2, 3, 4, 5, 6, 12, 30],
  );
  const lengths = new Set(patterns.map(({ length }) => length));
  t.true([...Array(34).keys(), 66, 67].every((k) => lengths.has(k + 1)));
});

test("a text and its pattern shrink together under fast-check's own runner", (t) => {
  const rare = ({ text, pattern }) => pattern.length < 4 || occ(pattern, text).length < 3;
  const [{ text, pattern }] = fc.check(fc.property(searchArbitrary({ symbols: [5, 200] }), rare), {
    seed: 1,
  }).counterexample;
  t.deepEqual([[...text], [...pattern]], [new Array(6).fill(5), new Array(4).fill(5)]);
});

test("bad arguments are refused", (t) => {
  t.throws(() => patternArbitrary("abc"), { instanceOf: TypeError });
  t.throws(() => patternArbitrary(textOf("abc"), { symbols: [0, 3] }), {
    message: /holds those of the text/,
  });
  t.throws(() => patternArbitrary(textOf("abc"), { length: [0, 3] }), { message: /starts at 1/ });
});
