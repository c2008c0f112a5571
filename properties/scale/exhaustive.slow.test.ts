import test from "ava";
import { allTexts } from "../../oracles/fixtures/texts.ts";
import { firstFailure } from "../fixtures/run.ts";
import { standardKit } from "../toolkit/kit.ts";
import { allLists } from "./block-lists.ts";
import { blockOracleProperties } from "./block-oracle.ts";

const [againstNaive] = blockOracleProperties.map((define) => define({ kit: standardKit() }));
const wordsTo = (length) => [...allTexts(2, length)].map((word) => [...word]);

for (const [length, longestWord, counts] of [
  [2, 3, [1, 2, 3, 4, 5]],
  [3, 2, [1, 4, 5]],
  [5, 1, [1, 4]],
]) {
  test(`every list of ${length} binary words of up to ${longestWord} symbols, with the counts ${counts}`, (t) => {
    const inputs = allLists(length, wordsTo(longestWord), counts).map((blocks) => ({ blocks }));
    t.is(firstFailure(againstNaive, inputs), undefined);
  });
}
