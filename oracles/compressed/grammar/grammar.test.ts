import test from "ava";
import { expansionOf, grammarHeight, grammarOf, grammarSize } from "./grammar.ts";
import { parseToSlp } from "./parse.ts";
import { buildSumIndex } from "./sum-index.ts";
import { sumsOfPrefix, sumsOfSuffix } from "./sum-queries.ts";

const grammar = grammarOf([[], [1, -2], [{ rule: 1 }, { rule: 0 }, 1, { rule: 1 }]]);

test("size, height and expansion, with an empty rule", (t) => {
  t.deepEqual(
    [grammarSize(grammar), grammarHeight(grammar), [...expansionOf(grammar)]],
    [7, 2, [1, -2, 1, 1, -2]],
  );
});

test("a tie with the first element of a suffix goes to that element", (t) => {
  t.like(sumsOfSuffix(buildSumIndex(grammarOf([[0, 0]])), 0, 2), { sum: 0, min: 0, argmin: 1 });
  t.like(sumsOfPrefix(buildSumIndex(grammar), 2, 5), { sum: -1, min: -1, argmin: 2 });
});

test("a long run takes few rules and little height", (t) => {
  const slp = parseToSlp(new Int32Array(100_001).fill(-3));
  t.is(expansionOf(slp).length, 100_001);
  t.true(grammarSize(slp) < 70);
  t.is(grammarHeight(slp), 18);
});

test("refuses bad grammars and bad queries", (t) => {
  t.throws(() => grammarOf([]), { message: /start rule/ });
  t.throws(() => grammarOf([[{ rule: 0 }]]), { message: /outside \[0\.\.0\)/ });
  t.throws(() => grammarOf([[2 ** 31]]), { message: /32-bit/ });
  t.throws(() => buildSumIndex(grammarOf([[2 ** 30, 2 ** 30]])), { message: /prefix sum beyond/ });
  t.throws(() => sumsOfPrefix(buildSumIndex(grammar), 3, 1), { message: /rule 3 is outside/ });
  t.throws(() => sumsOfSuffix(buildSumIndex(grammar), 1, 3), { message: /outside \[1\.\.2\]/ });
});
