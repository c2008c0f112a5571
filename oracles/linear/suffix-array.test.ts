import test from "ava";
import { allTexts, copies, fibonacciWord } from "../fixtures/texts.ts";
import { naiveOracle } from "../naive/oracle.ts";
import { arrayOf } from "../oracle.ts";
import { suffixArray } from "./suffix-array.ts";

/** The rank of the first row that is out of order, or 0. */
function firstDisorder(text, sa) {
  const rank = new Int32Array(text.length + 2);
  sa.forEach((j, i) => (rank[j] = i + 1));
  if (rank.subarray(1, -1).includes(0)) return -1;
  return (
    1 +
    sa.findIndex(
      (j, i) => i > 0 && (text[sa[i - 1] - 1] - text[j - 1] || rank[sa[i - 1] + 1] - rank[j + 1]) >= 0,
    )
  );
}

test("equals the definition on every binary text to n = 13", (t) => {
  const wrong = [...allTexts(2, 13)].find(
    (text) => suffixArray(text).join() !== arrayOf(naiveOracle(text), "sa").join(),
  );
  t.is(wrong, undefined);
});

test("sorts for every packed width, through the dictionary and through induced naming", (t) => {
  for (const sigma of [1, 2, 3, 5, 17, 256, 300, 1_000_000]) {
    for (const period of [7, 1000, 200_000]) {
      const text = copies(200_000, period, sigma, 0.001);
      t.is(firstDisorder(text, suffixArray(text)), 0, `σ = ${sigma}, period ${period}`);
    }
  }
});

test("sorts a Fibonacci word, which recurses deepest", (t) => {
  const text = fibonacciWord(1_000_000);
  t.is(firstDisorder(text, suffixArray(text)), 0);
});
