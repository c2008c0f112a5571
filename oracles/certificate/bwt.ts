// The BWT is read off a certified suffix array. Without one, walking the BWT backwards proposes one.
import type { Column } from "../column.ts";
import type { Convention } from "../questions/convention.ts";
import { NO_BUCKET, type Buckets } from "./buckets.ts";
import { columnOf, entryAt, STRETCH, stretchesOf } from "./entries.ts";
import type { SuffixOrder } from "./order.ts";
import { compareStretch, type Rejection, type Watcher } from "./rejection.ts";
import { rowsOf, type Table } from "./rows.ts";

/** A sentinel makes the order of the rotations that of the suffixes. */
export function bwtSortsSuffixes({ bwt, sentinel }: Convention): boolean {
  return bwt !== "rotations" || sentinel !== "none";
}

export function certifyBwt(table: Table, bwt: Column): Rejection | undefined {
  const { text, convention, n } = table.order;
  const leavesOutSentinel = convention.bwt === "primary";
  const beforeText = convention.sentinel === "none" ? text[text.length - 1] : convention.marker;
  const [actual, expected] = [0, 1].map(() => new Float64Array(Math.min(STRETCH, n + 1)));
  let index = 0;
  for (const { first, positions, symbols } of rowsOf(table)) {
    if (first < 0 && !leavesOutSentinel) continue;
    let count = 0;
    for (let k = 0; k < positions.length; k++) {
      if (positions[k] > 0) expected[count++] = symbols[k];
      else if (!leavesOutSentinel) expected[count++] = beforeText;
    }
    const entries = actual.subarray(0, count);
    bwt.read(index, entries);
    const rejection = compareStretch(entries, expected, index);
    if (rejection) return rejection;
    index += count;
  }
  return undefined;
}

/** LF of each row, or `n` where it leads to no row. `textRow` is the row of the whole text. */
function lastToFirst(order: SuffixOrder, buckets: Buckets, bwt: Column, textRow: number): Uint32Array {
  const { text, convention, n, emptyRow } = order;
  const lf = new Uint32Array(n);
  const next = buckets.starts.slice();
  const leavesOutSentinel = convention.bwt === "primary";
  const lastBucket = buckets.of(text[text.length - 1]);
  if (emptyRow < 0 && lastBucket !== NO_BUCKET) next[lastBucket]++;
  let row = 0;
  for (const [entries] of stretchesOf(bwt, Number(emptyRow < 0 && leavesOutSentinel))) {
    for (let k = 0; k < entries.length; k++, row++) {
      if (row === textRow && leavesOutSentinel) row++;
      const bucket = row === textRow ? NO_BUCKET : buckets.of(entries[k]);
      lf[row] = bucket === NO_BUCKET ? n : next[bucket]++;
    }
  }
  return lf;
}

/**
 * The suffix array, if the BWT is right. If it is wrong, this gives nothing or an array that proves nothing, so the
 * result has to be certified. It takes four bytes a symbol.
 */
export function walkBwt(
  order: SuffixOrder,
  buckets: Buckets,
  bwt: Column,
  watch?: Watcher,
): Column | undefined {
  const { text, convention, n, emptyRow, barrier } = order;
  if (text.length === 0) return columnOf(n, () => convention.base);
  const last = text[text.length - 1];
  const textRow = order.rowOf(0);
  // One entry is known beforehand, and spares most wrong conventions the rest.
  const lastAt = convention.sentinel === "largest" ? bwt.length - 1 : 0;
  if (entryAt(bwt, emptyRow < 0 && convention.bwt !== "primary" ? textRow : lastAt) !== last)
    return undefined;

  // Each row's LF is needed once, and then gives way to its position.
  const rows = lastToFirst(order, buckets, bwt, textRow);
  const step = convention.separators === "rising" ? -1 : 1;
  let barrierRow = step < 0 ? buckets.barriers.end : buckets.barriers.first - 1;
  let row = emptyRow < 0 ? buckets.starts[Math.max(0, buckets.of(last))] : rows[emptyRow];
  if (emptyRow >= 0) rows[emptyRow] = text.length;
  for (let position = text.length - 1; position >= 0; position--) {
    const bucket = buckets.of(text[position]);
    if (text[position] === barrier) row = barrierRow += step;
    else if (!(row >= buckets.starts[bucket] && row < buckets.starts[bucket + 1])) return undefined;
    const before = rows[row];
    rows[row] = position;
    row = before;
    if (position % STRETCH === 0) watch?.(text.length - position);
  }
  return columnOf(n, (index) => rows[index] + convention.base);
}
