import test from "ava";
import { copies, fibonacciWord } from "../fixtures/texts.ts";
import { linearOracle } from "../linear/oracle.ts";
import { ARRAY_QUERIES, arrayOf } from "../oracle.ts";
import { concatTexts, textOf } from "../text.ts";
import { bytesOf, withProbeCounter } from "./footprint.ts";
import { compressedOracle } from "./oracle.ts";
import { tuningFor } from "./tuning.ts";

test("equals the plain arrays for every τ, with and without shortcuts", (t) => {
  const text = copies(5000, 97, 3, 0.004);
  const plain = linearOracle(text);
  for (const tau of [2, 4, 16, 64]) {
    for (const shortcuts of [true, false]) {
      const oracle = compressedOracle(text, { tau, shortcuts });
      for (const query of ARRAY_QUERIES)
        t.is(arrayOf(oracle, query).join(), arrayOf(plain, query).join(), `${query}, τ = ${tau}`);
      for (let b = 0; b < 4000; b += 37)
        t.is(oracle.rmq(b, b + 1 + (b % 1000)), plain.rmq(b, b + 1 + (b % 1000)));
    }
  }
});

test("runs that crowd into one bucket go through the y-fast trie", (t) => {
  const text = concatTexts(new Uint8Array(1_500_000), copies(900, 900, 200, 0));
  const oracle = compressedOracle(text, { operations: ["lf"] });
  t.truthy(oracle.parts.lf.crowded);
  t.is(
    arrayOf(linearOracle(text), "lf").findIndex((value, index) => value !== oracle.lf(index + 1)),
    -1,
  );
});

test("keeps nothing of size n, and does not read the text again", (t) => {
  const text = fibonacciWord(1_000_000);
  const symbol = text[777_776];
  const oracle = compressedOracle(text);
  text.fill(9);
  t.is(oracle.access(777_777), symbol);
  t.true(bytesOf(oracle.parts) < 50_000);
});

test("on mutated DNA copies a fast query takes at most 20 bytes a run, and SA at most 100", (t) => {
  const fast = ["bwt", "lf", "ilf", "phi", "iphi", "plcp"];
  const oracle = compressedOracle(copies(500_000, 5000, 4, 0.0013), { operations: [...fast, "sa", "r"] });
  for (const query of fast) t.true(bytesOf(oracle.parts[query]) <= 20 * oracle.r(), query);
  t.true(bytesOf(oracle.parts.sa) <= 100 * oracle.r());
});

test("says so when asked for a structure that was not built", (t) => {
  t.throws(() => compressedOracle(textOf("abab"), { operations: ["sa"] }).lf(1), {
    message: /built without lf/,
  });
});

test("τ follows ε, and both are checked", (t) => {
  t.deepEqual(
    [0.1, 0.5, 0.9].map((epsilon) => tuningFor(10_000_000, { epsilon }).tau),
    [2, 4, 16],
  );
  for (const bad of [{ epsilon: 0 }, { epsilon: 1 }, { tau: 3 }, { tau: 128 }])
    t.throws(() => tuningFor(10, bad), { instanceOf: RangeError });
});

test("space counts a whole buffer once, and refuses what it cannot see into", (t) => {
  const big = new Int32Array(100);
  t.is(bytesOf({ a: big.subarray(0, 1), nested: { b: big, count: 3 } }), 400);
  for (const hidden of [[1, 2], new Map(), () => big])
    t.throws(() => bytesOf({ hidden }), { instanceOf: TypeError });
});

test("every read of an element is a probe, and the length is not", (t) => {
  const counter = { probes: 0 };
  const counted = withProbeCounter({ nested: { values: Int32Array.of(5, 6) } }, counter);
  t.deepEqual(
    [counted.nested.values[1], counted.nested.values[0], counted.nested.values.length, counter.probes],
    [6, 5, 2, 2],
  );
});

test("a buffer counts once and in full, however many views of it there are", (t) => {
  const whole = new Int32Array(10);
  t.is(bytesOf({ first: whole.subarray(0, 1), inner: { second: whole.subarray(5) } }), 40);
});
