import test from "ava";
import seedrandom from "seedrandom";
import { Minima } from "./minima.ts";

test("a stack of a few entries gives every bucket its minimum, however long the values rise", (t) => {
  const random = seedrandom.alea("minima");
  const minima = new Minima(3, 1);
  const least = [0, 0, 0];
  for (let row = 0, value = 0; row < 20_000; row++) {
    value += random() < 0.05 ? -Math.floor(40 * random()) : 1;
    minima.push(2 ** 32 + row, value);
    least.forEach((old, bucket) => (least[bucket] = Math.min(old, value)));
    const bucket = Math.floor(3 * random() ** 6);
    if (!Number.isNaN(minima.asked[bucket]) && minima.after(minima.asked[bucket]) !== least[bucket])
      return t.fail(`row ${row}`);
    minima.asked[bucket] = 2 ** 32 + row;
    least[bucket] = Infinity;
  }
  t.pass();
});
