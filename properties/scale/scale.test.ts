import test from "ava";
import { firstFailure, someInputs } from "../fixtures/run.ts";
import { standardKit } from "../toolkit/kit.ts";
import { lceOf, runCountOf, suffixOf, symbolOf } from "./by-walking.ts";
import { scaleProperties } from "./index.ts";

test("the properties hold on their cheapest random inputs", (t) => {
  for (const define of scaleProperties) {
    const property = define({ kit: standardKit() });
    t.is(firstFailure(property, someInputs(property, 0, 40, 1200)), undefined, property.id);
  }
});

test("walking a list gives what its text does", (t) => {
  // 0101 0 010010 00
  const blocks = [
    [[0, 1], 2],
    [[0], 1],
    [[1], 0],
    [[0, 1, 0], 2],
    [[0, 0], 1],
  ];
  t.deepEqual(
    [1, 4, 7, 13, 14].map((j) => symbolOf(blocks, j)),
    [0, 1, 1, 0, -1],
  );
  t.deepEqual(suffixOf(blocks, 7), [
    [[1, 0], 1],
    [[0, 1, 0], 1],
    [[0, 0], 1],
  ]);
  t.deepEqual(
    [lceOf(blocks, 3, 6), lceOf(blocks, 1, 3), lceOf(blocks, 12, 11), runCountOf(blocks)],
    [7, 3, 2, 9],
  );
});
