import test from "ava";
import fc from "fast-check";
import { generate, Rng } from "../toolkit/random.ts";
import { QUANTITIES } from "./aims/quantities.ts";
import { deal, deckOf } from "./deal.ts";
import { Schedule } from "./schedule.ts";
import { textDomain, textRecipes } from "./texts.ts";

const turns = (count, key) => Array.from({ length: count }, (_, index) => ({ index, key }));
const recipes = (low, high, count, key) =>
  turns(count, key).map((turn) =>
    new Schedule({ low, high, cost: high }).recipeAt(turn, new Rng(`${turn.index}`)),
  );

test("each round deals the whole deck, and a card's own turns count up from 0", (t) => {
  const deck = deckOf([3, "a"], [1, "b"], [2, "c"]);
  const dealt = turns(18, 7).map((turn) => deal(deck, turn));
  for (const from of [0, 6, 12])
    t.deepEqual(
      dealt
        .slice(from, from + 6)
        .map(([card]) => card)
        .sort(),
      deck,
    );
  t.deepEqual(
    dealt.filter(([card]) => card === "a").map(([, { index }]) => index),
    [...Array(9).keys()],
  );
});

test("whatever the seed, a band's first 30 texts are nearly all of different kinds, with both kinds of halves", (t) => {
  for (const key of [1, 2, 3, 4, 5]) {
    const kinds = new Set(
      recipes(10_001, 140_000, 30, key).map(({ family, quantity }) => `${family} ${quantity?.name}`),
    );
    t.true(kinds.size >= 23);
    const longest = recipes(140_001, 1_000_000, 23, key).map(({ family }) => family);
    t.true(longest.includes("noise-then-plain") && longest.includes("plain-then-noise"));
  }
});

test("the main counts are aimed at 65,535, 65,536 and 65,537 within a band's first 102 texts", (t) => {
  const aims = recipes(10_001, 140_000, 102, 1).map(({ quantity, target }) => `${quantity?.name} ${target}`);
  for (const { name } of QUANTITIES.filter(({ weight }) => weight >= 3))
    for (const target of [65_535, 65_536, 65_537])
      t.true(aims.includes(`${name} ${target}`), `${name} ${target}`);
});

test("few short texts are repeats, even over four symbols", (t) => {
  for (const { arbitrary } of textDomain({ symbols: [0, 3], length: [1, 150] }).bands) {
    const texts = turns(6000, 1).map((turn) =>
      generate(arbitrary, `${turn.index}`, turn).value.text.join(""),
    );
    t.true(new Set(texts).size > 0.6 * texts.length, `${new Set(texts).size}`);
  }
});

test("only the first text of an input takes the case's turn", (t) => {
  const one = textRecipes({ low: 1, high: 20, cost: 20 }, [0, 255]);
  const pairs = ["a", "b", "c", "d", "e"].map(
    (seed) => generate(fc.tuple(one, one), seed, { index: 0, key: 1 }).value,
  );
  const families = (k) => new Set(pairs.map((pair) => pair[k].classes[0][1])).size;
  t.true(families(0) === 1 && families(1) > 1);
});
