// The symbols that a tool adds to a text. Only the customary ones are inferred, or any wrong entry could pass for one.
import { stretchesOf } from "../../oracles/certificate/entries.ts";
import type { Column } from "../../oracles/column.ts";
import type { Text } from "../../oracles/text.ts";

const [DOLLAR, HASH] = [36, 35];
const MARKERS = [DOLLAR, 0, -1, 2 ** 8 - 1, 2 ** 16 - 1, 2 ** 32 - 1];
const SEPARATORS = [DOLLAR, 0, HASH, 1];

/** The first customary marker in the column that is no symbol of the text. */
export function markerIn(column: Column, text: Text): number | undefined {
  const free = MARKERS.filter((marker) => marker < 0 || marker > 255 || !text.includes(marker));
  for (const [entries] of stretchesOf(column)) {
    const marker = free.find((value) => entries.includes(value));
    if (marker !== undefined) return marker;
  }
  return undefined;
}

/** The customary separator that occurs most in the columns. */
export function separatorIn(columns: readonly Column[]): number {
  const counts = new Float64Array(DOLLAR + 1);
  for (const column of columns) {
    for (const [entries] of stretchesOf(column))
      for (let k = 0; k < entries.length; k++)
        if (entries[k] >= 0 && entries[k] <= DOLLAR) counts[entries[k]]++;
  }
  return SEPARATORS.reduce((best, separator) => (counts[separator] > counts[best] ? separator : best));
}
