import test from "ava";
import { isMerelySlow } from "./slowness.ts";

const slow = (n, msOf) =>
  isMerelySlow(n, 10_000, async (length, limitMs) => (msOf(length) > limitMs ? Infinity : msOf(length)));

test("time that grows with the text is no hang", async (t) => {
  t.true(await slow(1e6, (m) => 20 + 2e-7 * m ** 2));
  t.true(await slow(1e6, (m) => 3000 + 1e-8 * m ** 2));
  t.true(await slow(1e6, (m) => 20 + m / 50));
  // Only the second half is repetitive.
  t.true(await slow(1e6, (m) => m / 1e4 + 2e-7 * Math.max(0, m - 5e5) ** 2));
});

test("a cliff is a hang, also after a slow start or some linear work", async (t) => {
  for (const edge of [50, 2 ** 16, 999_999])
    for (const msOf of [() => 5, () => 4000, (m) => m / 500])
      t.false(await slow(1e6, (m) => (m > edge ? Infinity : msOf(m))));
  t.false(await slow(5000, (m) => m ** 2 / 1000));
});
