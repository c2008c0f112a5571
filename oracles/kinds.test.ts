import test from "ava";
import { allTexts, EXAMPLE } from "./fixtures/texts.ts";
import { ORACLE_KINDS, ORACLES } from "./kinds.ts";
import { ARRAY_QUERIES, arrayOf } from "./oracle.ts";
import { MAX_SYMBOL, textOf, withSentinel } from "./text.ts";

function everything(oracle) {
  const positions = Array.from({ length: oracle.n }, (_, i) => i + 1);
  return JSON.stringify([
    ARRAY_QUERIES.map((query) => arrayOf(oracle, query)),
    positions.map((e) =>
      positions.slice(0, e).map((b) => [oracle.rmq(b - 1, e), oracle.lce(b, e), oracle.lce(e, b)]),
    ),
    [oracle.r(), oracle.z(), oracle.delta()],
  ]);
}

for (const kind of ORACLE_KINDS) {
  const { build, maxLength } = ORACLES[kind];

  test(`${kind}: banana, worked by hand`, (t) => {
    const oracle = build(textOf("banana"));
    t.deepEqual(arrayOf(oracle, "sa"), [6, 4, 2, 1, 5, 3]);
    t.deepEqual(arrayOf(oracle, "lcp"), [0, 1, 3, 0, 0, 2]);
    t.deepEqual(arrayOf(oracle, "lpf"), [0, 0, 0, 3, 2, 1]);
    t.deepEqual(arrayOf(oracle, "lf"), [5, 6, 4, 1, 2, 3]);
    t.deepEqual(arrayOf(oracle, "bwt"), [...textOf("nnbaaa")]);
    t.deepEqual(
      [oracle.lce(2, 4), oracle.lce(3, 3), oracle.rmq(1, 6), oracle.r(), oracle.z()],
      [3, 4, 4, 3, 4],
    );
  });

  test(`${kind}: the measures of the paper's example, and a δ that is no integer`, (t) => {
    const oracle = build(textOf(EXAMPLE));
    t.deepEqual([oracle.r(), oracle.z(), oracle.delta()], [6, 7, { numerator: 2, denominator: 1 }]);
    t.deepEqual(build(textOf("0001011100")).delta(), { numerator: 8, denominator: 3 });
  });

  test(`${kind}: the inputs on which published sorters went wrong`, (t) => {
    const sorted = (symbols) => arrayOf(build(textOf(symbols)), "sa").map((j) => j - 1);
    t.deepEqual(sorted("aaaaaaa"), [6, 5, 4, 3, 2, 1, 0]);
    t.deepEqual(sorted([0, 0, 0]), [2, 1, 0]);
    t.deepEqual(sorted([97, 256, 256]), [0, 2, 1]);
    t.deepEqual(sorted("bababa"), [5, 3, 1, 4, 2, 0]);
    t.deepEqual(sorted([0, 1, 1, 1]), [0, 3, 2, 1]);
  });

  test(`${kind}: symbols of 32 bits come back whole`, (t) => {
    const symbols = [MAX_SYMBOL, 0, 2 ** 31, MAX_SYMBOL, 0, 2 ** 31, 1];
    t.deepEqual(arrayOf(build(textOf(symbols)), "access"), symbols);
    t.is(everything(build(textOf(symbols))), everything(ORACLES.naive.build(textOf(symbols))));
  });

  test(`${kind}: a query out of range names the range`, (t) => {
    const oracle = build(textOf("abc"));
    for (const query of ARRAY_QUERIES) {
      for (const bad of [0, 4, 1.5, NaN])
        t.throws(() => oracle[query](bad), {
          instanceOf: RangeError,
          message: `${query}: ${bad} is outside [1..3]`,
        });
    }
    t.throws(() => oracle.lce(1, 4), { instanceOf: RangeError, message: /\[1\.\.3\]/ });
    for (const [b, e] of [
      [1, 1],
      [-1, 2],
      [0, 4],
      [0.5, 2],
    ])
      t.throws(() => oracle.rmq(b, e), { instanceOf: RangeError, message: /\(0\.\.3\]/ });
  });

  test(`${kind}: refuses what is no text, an empty one, and one past its limit`, (t) => {
    t.throws(() => build("abc"), { instanceOf: TypeError, message: /textOf/ });
    t.throws(() => build(new Uint8Array(0)), { instanceOf: RangeError });
    t.throws(() => build(new Uint8Array(maxLength + 1)), {
      message: new RegExp(`1 to ${maxLength} symbols`),
    });
  });
}

test("all oracles agree on every ternary text to n = 6", (t) => {
  for (const text of allTexts(3, 6)) {
    const [naive, ...others] = ORACLE_KINDS.map((kind) => everything(ORACLES[kind].build(text)));
    for (const answers of others) t.is(answers, naive);
  }
});

test("a text takes the narrowest type, and only symbols that fit in 32 bits", (t) => {
  t.deepEqual(
    [255, 256, 65_536].map((symbol) => textOf([symbol]).BYTES_PER_ELEMENT),
    [1, 2, 4],
  );
  for (const bad of [-1, 0.5, 2 ** 32]) t.throws(() => textOf([bad]), { instanceOf: RangeError });
  t.deepEqual([...withSentinel(textOf([255, 0]))], [256, 1, 0]);
  t.deepEqual([...withSentinel(textOf([MAX_SYMBOL, 7]))], [2, 1, 0]);
});
