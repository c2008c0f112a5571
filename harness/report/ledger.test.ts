import test from "ava";
import { paperProperties } from "../../properties/catalogue.ts";
import { gradeOf } from "../../properties/errata/grades.ts";
import { CLAIMS, sectionOf } from "../../properties/paper/claims.ts";
import { COSTS, QUERY_TABLE } from "../../properties/paper/costs.ts";
import { standardKit } from "../../properties/toolkit/kit.ts";
import { addStats, emptyStats } from "../engine/records/stats.ts";
import { describeClaimEvidence, ledgerOf } from "./ledger.ts";
import { looseBoundsOf, strongerOf } from "./slack.ts";
import { formatRun } from "./terminal.ts";

const catalogue = paperProperties({ kit: standardKit() });

/** A run of the whole catalogue that went as expected, but for the given changes to some properties. */
function recordWith(changes = {}, patterns = []) {
  const properties = catalogue.map(({ id, statement, labels, erratum }) => ({
    ...{ ...emptyStats(), cases: 1, id, statement, labels, erratum, replayed: 0, counterexamples: [] },
    status: erratum ? "refuted" : "held",
    ...changes[id],
  }));
  const versions = { suffixcheck: "0.2.0" };
  return { command: "verify", seed: "s", elapsedMs: 1, versions, settings: { patterns }, properties };
}

const rowOf = (record, label) => ledgerOf(record).find(({ claim }) => claim.label === label);
const evidenceOf = (record, label) => describeClaimEvidence(rowOf(record, label), record);
const reach = (aspect, size, more = {}) => ({ aspect, unit: "n", size, ...more });

test("a lower bound's identity does not borrow the size of a sweep", (t) => {
  const record = recordWith({
    "reduction/pred-to-ilf": { largest: 8991, reach: [reach("answers", 9, { unit: "m" })] },
    "sweep/pred-to-ilf": { largest: 1_060_711, reach: [reach("space", 41, { unit: "m" })] },
  });
  t.regex(evidenceOf(record, "th:ilf-lower-bound"), /^answers to m = 9; space to m = 41; time assumed;/);
  t.regex(evidenceOf(record, "th:main-result-fast-queries"), /^answers checked in part;/);
  t.regex(evidenceOf(record, "th:phi-lower-bound"), /^answers: not checked; space: not checked;/);
});

test("a claim on several queries is checked as far as the least, and only by what held", (t) => {
  const answers = (about, size) => reach("answers", size, { about });
  const record = recordWith({
    "compressed/blocks": { reach: [answers("sa", 900), answers("isa", 700), answers("lcp", 800)] },
    "large/compressed": { status: "failed", reach: [answers("isa", 5000)] },
  });
  t.is(evidenceOf(record, "th:rindex"), "answers to n = 700; space: not checked; time: not checked");
});

test("space and time say what would pass as well, until some check is sharp", (t) => {
  const costs = (size, sharp) => ({
    reach: ["space", "time"].map((aspect) => reach(aspect, size, { about: "access", sharp })),
  });
  const blunt = { "cost/blocks": costs(5000, false) };
  t.is(
    evidenceOf(recordWith(blunt), "th:random-access-upper-bound"),
    "answers: not checked; space: no evidence (a plain array would pass too); time to n = 5,000 (cannot tell log n / log log n from log n)",
  );
  t.is(
    evidenceOf(
      recordWith({ ...blunt, "sweep/structures": costs(400, true) }),
      "th:random-access-upper-bound",
    ),
    "answers: not checked; space to n = 400; time to n = 5,000",
  );
});

test("merging keeps the largest size of each sort, in any order", (t) => {
  const parts = [
    [reach("time", 5), reach("space", 9)],
    [reach("space", 7)],
    [reach("time", 2, { sharp: true })],
  ];
  for (const order of [parts, parts.toReversed()]) {
    const total = emptyStats();
    for (const part of order) addStats(total, { ...emptyStats(), reach: part });
    t.deepEqual(total.reach, [reach("space", 9), reach("time", 5), reach("time", 2, { sharp: true })]);
  }
});

test("only errors and typos are counted, or make a claim corrected", (t) => {
  const record = recordWith();
  t.regex(formatRun(record), /3 errors, 18 typos, 8 remarks reproduced/);
  t.deepEqual(
    ["th:rlbwt-size", "th:bwt-lower-bound", "cr:diff-lcp-slg", "ex:lz77", "th:lce-upper-bound-r"].map(
      (label) => rowOf(record, label).status,
    ),
    ["held", "held", "held", "held", "corrected"],
  );
  t.is(gradeOf("erratum/phi-length"), "typo");
});

test("the whole paper takes one screen, and --verbose or a pattern gives each claim", (t) => {
  const lines = formatRun(recordWith()).split("\n");
  t.true(lines.length <= 30);
  t.is(lines.filter((line) => line.startsWith("§")).length, 15);
  for (const detailed of [formatRun(recordWith(), true), formatRun(recordWith({}, ["*"]))])
    t.regex(detailed, /held +§2\.4\.4 +Theorem +δ = O\(z\)[^]*erratum\/widened-height, true as usually read/);
  t.regex(
    formatRun(recordWith({ "size/pred-to-phi": { status: "failed" } })),
    /§5\.5 +Φ +1 corrected, 1 FAILED[^]*\nFAILED size\/pred-to-phi/,
  );
});

test("a stronger statement is listed only when its bound was checked", (t) => {
  const checked = { "bound/delta-after-morphism": { tightest: { "δ(f(T)) ≤ k δ(T)": {} } } };
  t.deepEqual(strongerOf(recordWith()), []);
  t.like(strongerOf(recordWith(checked)), [{ claim: { label: "lm:delta-for-morphism" } }]);
});

test("a bound is loose only if the measurements fall behind it on every family", (t) => {
  const curve = (quantity, family, last) =>
    [50, last].map((measured) => ({ quantity, family, measured, bound: 100 }));
  const points = [curve("r", "a", 5), curve("r", "b", 20), curve("z", "a", 5), curve("z", "b", 40)].flat();
  t.deepEqual(looseBoundsOf(recordWith({ "sweep/cited-bounds": { points } })), [
    ["sweep/cited-bounds", "r", "from 50% of its bound to 20%, on b"],
  ]);
});

test("every claim has a kind and a section, and the tables name only claims", (t) => {
  t.true(CLAIMS.every((claim) => claim.kind && sectionOf(claim)));
  for (const label of [...Object.keys(COSTS), ...QUERY_TABLE.map(({ lowerBound }) => lowerBound)])
    t.true(
      CLAIMS.some((claim) => claim.label === label),
      label,
    );
});
