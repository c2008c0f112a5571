import test from "ava";
import { naiveOracle } from "../oracles/naive/oracle.ts";
import { rangeCount, rangeSelect } from "../oracles/naive/integers.ts";
import { rangeBeg } from "../oracles/naive/strings.ts";
import { textOf } from "../oracles/text.ts";
import { encode, largestInstanceSize, longestText } from "./gadget.ts";
import { GADGETS } from "./index.ts";
import { instanceFault, longestInstance } from "./instances.ts";
import { invertedText } from "./invert-phi.ts";
import { RANGE_COUNT, RANGE_SELECT } from "./problems.ts";

test("each gadget's smallest texts, spelled out from the lemmas", (t) => {
  const spelled = (name, values) => encode(GADGETS[name], values).join("");
  const joined = (words) => words.replaceAll(" ", "");
  t.is(spelled("select-to-lcp", [2, 1]), joined("001 011 000111"));
  t.is(spelled("count-to-isa", [1]), joined("01 0011 001 0011"));
  t.is(spelled("color-to-bwt", [1, 3]), joined("0 1110000 1 1110010 1 1110010 0 1110100"));
  t.is(spelled("pred-to-plcp", [1]), joined("011 001 0111"));
  t.is(spelled("pred-to-ilf", [1]), joined("1 11000 11010"));
  t.is(spelled("pred-to-phi", [2, 4]), joined("001111 000011 000001 0000111111"));
  t.is(invertedText(textOf([0, 1])).join(""), joined("00111 00101 1"));
});

test("a decoder answers from the oracle and its tables, and outside the universe without the oracle", (t) => {
  for (const name of ["pred-to-plcp", "pred-to-ilf", "pred-to-phi"]) {
    const text = encode(GADGETS[name], [2, 5, 7]);
    const tables = GADGETS[name].tables([2, 5, 7], text.length, (pattern) => rangeBeg(pattern, text));
    t.deepEqual(
      [2, 3, 5, 6, 9].map((x) => GADGETS[name].decode(naiveOracle(text), tables, x)),
      [-Infinity, 2, 2, 5, 7],
    );
    t.deepEqual(
      [0, 10].map((x) => GADGETS[name].decode(undefined, tables, x)),
      [-Infinity, 7],
    );
  }
});

test("the range problems visit every query, with the answers of the definitions", (t) => {
  const array = [3, 1, 4, 2];
  for (const [problem, definition, count] of [
    [RANGE_SELECT, rangeSelect, 14],
    [RANGE_COUNT, rangeCount, 35],
  ]) {
    const seen = new Set();
    problem.forEachQuery(array, (args, answer) => {
      seen.add(args.join());
      t.is(answer, definition(array, ...args));
    });
    t.is(seen.size, count);
  }
});

test("a bad instance is refused with its cause, and a huge one before it is built", (t) => {
  t.throws(() => encode(GADGETS["select-to-lcp"], [1, 1]), {
    message: /permutation of 1\.\.2: 1 is repeated/,
  });
  t.throws(() => encode(GADGETS["select-to-lcp"], []), { message: /empty/ });
  t.throws(() => encode(GADGETS["pred-to-phi"], [1, 5]), { message: /5 is outside \[1\.\.4\]/ });
  t.throws(() => encode(GADGETS["pred-to-phi"], [2, 1]), { message: /increasing/ });
  t.throws(() => encode(GADGETS["pred-to-phi"], longestInstance("set", 5000)), {
    message: /125075010004 symbols/,
  });
});

test("the largest size that fits a length is exact", (t) => {
  for (const gadget of Object.values(GADGETS)) {
    const m = largestInstanceSize(gadget, 50_000);
    t.true(longestText(gadget, m) <= 50_000 && longestText(gadget, m + 1) > 50_000);
  }
});

test("an instance that is empty, repeats a value, leaves its range or is out of order is named as such", (t) => {
  const faults = [[], [2, 2], [1, 5], [2, 1]].map((values) => instanceFault("set", values)?.split(": ")[1]);
  t.deepEqual(faults, [
    "it is empty",
    "2 is repeated",
    "5 is outside [1..4]",
    "it is not in increasing order",
  ]);
});
