// A certificate fails where two rows disagree, and either may be right. This finds an entry that is truly wrong,
// without sorting.
import { entryAt, stretchesOf } from "./entries.ts";
import type { Flaw } from "./rejection.ts";
import type { Table } from "./rows.ts";

/** Symbols compared for each row, where a glance has to do. */
export const GLANCE = 32;

/** The rows in [from..to) that hold no position, or whose first `most` symbols do not sort after the row above. */
export function* rowsOutOfOrder(
  { order, sa }: Pick<Table, "order" | "sa">,
  from: number,
  to: number,
  most: number,
): Generator<number> {
  let above = -1;
  for (const [entries, first] of stretchesOf(sa, from, to)) {
    for (let k = 0; k < entries.length; k++) {
      const position = entries[k] - order.convention.base;
      const exists = position >= 0 && position < order.n;
      const length = exists && above >= 0 ? order.common(above, position, 0, most) : most;
      if (!exists || (length < most && !order.symbolIsBelow(above + length, position + length)))
        yield first + k;
      above = exists ? position : -1;
    }
  }
}

function flawsAt({ order, sa }: Table, index: number): Flaw[] {
  const actual = entryAt(sa, index);
  const position = actual - order.convention.base;
  if (!(position >= 0 && position < order.n)) return [{ index, actual }];
  const belongsAt = order.rowOf(position);
  if (belongsAt === index) return [];
  const usurped = { index: belongsAt, actual: entryAt(sa, belongsAt), expected: actual };
  return [{ index, actual, belongsAt }, ...(usurped.actual === actual ? [] : [usurped])];
}

/** The array must be wrong. Of the flaws that come to light this is the first, but an earlier one may be hidden. */
export function misplacedEntry(table: Table, suspects: readonly number[]): Flaw {
  const firstOf = (flaws: Flaw[]): Flaw | undefined => flaws.sort((a, b) => a.index - b.index).at(0);
  const among = (rows: readonly number[]): Flaw[] => rows.flatMap((row) => flawsAt(table, row));
  const known = firstOf(among(suspects));
  // Of two neighbours that are out of order, one is wrong. A wrong array has such a pair.
  const [row] = rowsOutOfOrder(table, 0, known?.index ?? table.order.n, known ? GLANCE : Infinity);
  const pair = (row as number | undefined) === undefined ? [] : [row - 1, row].filter((one) => one >= 0);
  return firstOf([...among(pair), ...(known ? [known] : [])]) as Flaw;
}
