import test from "ava";
import { IdleTime } from "./idle-time.ts";

/** A search of 100 s, with work in the given seconds. */
function judge(...stretches) {
  const idle = new IdleTime(0);
  for (const [from, to] of stretches) idle.worked(1000 * from, 1000 * to);
  return idle.judge(100_000);
}

test("short pauses, and pauses that another worker's long task covers, are no idle time", (t) => {
  t.is(judge([1, 50], [51, 99]), undefined);
  t.is(judge([0, 10], [80, 90], [5, 130]), undefined);
});

test("a late start and a brief outage are only mentioned", (t) => {
  t.deepEqual(judge([30, 50], [55, 100]), {
    message: "no worker searched for 35.0 s of the 1.7 min",
    incomplete: false,
  });
});

test("a very late start, a long outage and an early end make a run incomplete", (t) => {
  t.true(judge([60, 100]).incomplete);
  t.true(judge([0, 10], [16, 50], [56, 100]).incomplete);
  t.deepEqual(judge([0, 95]), {
    message: "no worker searched for the last 5.0 s of the 1.7 min",
    incomplete: true,
  });
});
