import { readFileSync } from "node:fs";
import test from "ava";
import { textOf } from "../oracles/text.ts";
import { paperProperties } from "./catalogue.ts";
import { CLAIMS } from "./paper/claims.ts";
import { firstFailure, someInputs } from "./fixtures/run.ts";
import { standardKit } from "./toolkit/kit.ts";

const properties = paperProperties({ kit: standardKit() });
const isSweep = ({ id }) => id.startsWith("sweep/");
const isLarge = ({ id }) => /^(large|scale)\//.test(id);

test("all 57 theorems, lemmas, corollaries and observations have properties or are assumed", (t) => {
  t.is(CLAIMS.filter(({ label }) => /^(th|lm|cr|obs?):/.test(label)).length, 57);
  t.is(CLAIMS.filter(({ assumed }) => assumed).length, 5);
  for (const { label, assumed } of CLAIMS)
    t.is(
      properties.some(({ labels }) => labels.includes(label)),
      !assumed,
      label,
    );
});

test("ids are unique, labels are known, and each erratum names a correction that should hold", (t) => {
  t.is(new Set(properties.map(({ id }) => id)).size, properties.length);
  for (const { id, labels, erratum } of properties) {
    t.true(
      labels.every((label) => CLAIMS.some((claim) => claim.label === label)),
      id,
    );
    if (erratum)
      t.true(
        properties.some((other) => other.id === erratum.correction && !other.erratum),
        id,
      );
  }
});

test("the page of errata names each one", (t) => {
  const page = readFileSync("docs/errata.md", "utf8");
  t.deepEqual(
    properties.filter(({ id, erratum }) => erratum && !page.includes(`\`${id.slice("erratum/".length)}\``)),
    [],
  );
});

test("each erratum is refuted by one of its small inputs", (t) => {
  for (const property of properties.filter(({ erratum }) => erratum))
    t.is(firstFailure(property, someInputs(property, Infinity, 0, 0))?.kind, "wrong", property.id);
});

test("every other property holds on a sample of its inputs", (t) => {
  for (const property of properties.filter((one) => !one.erratum && !isSweep(one) && !isLarge(one)))
    t.is(firstFailure(property, someInputs(property, 60, 30, 10_000)), undefined, property.id);
});

test("the sweeps hold on their first lengths", (t) => {
  for (const property of properties.filter(isSweep)) {
    const inputs = [...someInputs(property, 2, 0, 0)].map((input) => ({
      ...input,
      upTo: Math.min(input.upTo, 31_250),
    }));
    t.is(firstFailure(property, inputs), undefined, property.id);
  }
});

for (const kind of ["naive", "compressed"]) {
  test(`the reductions hold on the ${kind} oracle, within its limit`, (t) => {
    for (const property of paperProperties({ kit: standardKit(kind) }).filter(({ id }) =>
      id.startsWith("reduction/"),
    )) {
      t.is(firstFailure(property, someInputs(property, 20, 10, 2048)), undefined, property.id);
    }
  });
}

test("with a text of one's own, what cannot use it says why", (t) => {
  const skipOf = (text, id) =>
    paperProperties({ kit: standardKit(), ownText: textOf(text) }).find((property) => property.id === id)
      .skip;
  t.is(skipOf("abba", "reduction/bwt-via-lf"), undefined);
  t.regex(skipOf("abc", "reduction/bwt-via-lf"), /binary/);
  t.regex(skipOf("a".repeat(400), "definition/isa"), /at most 300/);
  t.regex(skipOf("abba", "erratum/phi-wrap"), /erratum/);
  t.regex(skipOf("abba", "size/pred-to-phi"), /not a claim about any one text/);
});
