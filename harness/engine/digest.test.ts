import test from "ava";
import { digestOf } from "./digest.ts";

test("a digest follows the value, and not how it is held", (t) => {
  t.is(digestOf({ values: [0.5, 7].slice(1) }), digestOf({ values: [7] }));
  t.is(digestOf({ text: Uint8Array.of(9, 1, 2).subarray(1) }), digestOf({ text: Uint8Array.of(1, 2) }));
  const inputs = [
    { text: Uint8Array.of(1, 0), pattern: Uint8Array.of(0) },
    { text: Uint8Array.of(1), pattern: Uint8Array.of(0, 0) },
    { text: Uint16Array.of(1), pattern: Uint8Array.of(0) },
    { text: Uint8Array.of(0, 1), pattern: Uint8Array.of(0) },
  ];
  t.is(new Set(inputs.map((input) => digestOf(input))).size, inputs.length);
});
