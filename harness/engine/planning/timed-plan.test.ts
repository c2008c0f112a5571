import test from "ava";
import { openCatalogue } from "../../catalogue.ts";
import { streamsOf } from "./cases.ts";
import { DEAR, fuzzQuota } from "./counted-plan.ts";
import { WHOLE } from "./plan.ts";
import { emptyStats } from "../records/stats.ts";
import { TimedPlan } from "./timed-plan.ts";

const { properties } = openCatalogue({}, {});

test("sizes get equal time whatever their cases cost, and no case is handed out twice", (t) => {
  const property = properties.find(({ id }) => id === "definition/sa");
  const plan = new TimedPlan([property], 3_600_000, WHOLE);
  const spent = new Map();
  const nextFree = new Map();
  for (let turn = 0; turn < 4000; turn++) {
    const batch = plan.next();
    const msEach = streamsOf(property).find(({ stream }) => stream === batch.stream).cost / 2000;
    const cases = Math.min(batch.count, Math.ceil(batch.sliceMs / msEach));
    plan.finished(batch, { ...emptyStats(), cases, elapsedMs: cases * msEach });
    t.is(batch.from, nextFree.get(batch.stream) ?? 0);
    nextFree.set(batch.stream, batch.from + cases);
    spent.set(batch.stream, (spent.get(batch.stream) ?? 0) + cases * msEach);
  }
  const shares = [1, 2, 3, 4, 5, 6].map((stream) => spent.get(stream));
  t.true(Math.max(...shares) < 1.1 * Math.min(...shares));
});

test("every property with a cheap stream has a turn before any has a second", (t) => {
  const cheap = properties.filter((property) => streamsOf(property).some(({ cost }) => cost < DEAR));
  const plan = new TimedPlan(properties, 3_600_000, WHOLE);
  t.deepEqual(
    cheap.map(() => plan.next().property.id),
    cheap.map(({ id }) => id),
  );
});

test("a counted run gives each property with random inputs exactly its count", (t) => {
  for (const property of properties.filter(({ domain }) => domain.bands.length > 0)) {
    for (const cases of [1, 77, 50_000])
      t.is(
        fuzzQuota(cases)(property, streamsOf(property)).reduce((a, b) => a + b),
        cases,
      );
  }
});
