import type { Column } from "../column.ts";
import type { Buckets } from "./buckets.ts";

/** Entries read ahead: by all cursors together, and by one. */
const [IN_ALL, FEWEST, MOST] = [2 ** 18, 8, 4096];

/** Reads each bucket's part of a column from top to bottom, in any interleaving. */
export class Cursors {
  private readonly ahead: Float64Array;
  /** Bucket b reads ahead into [slots[b]..slots[b + 1]), of which [at[b]..filled[b]) is still to be taken. */
  private readonly slots: Int32Array;
  private readonly at: Int32Array;
  private readonly filled: Int32Array;
  private readonly unread: Float64Array;

  constructor(
    private readonly buckets: Buckets,
    private readonly column: Column,
  ) {
    const { count, starts } = buckets;
    const most = Math.max(FEWEST, Math.min(MOST, Math.floor(IN_ALL / count)));
    this.slots = new Int32Array(count + 1);
    for (let b = 0; b < count; b++)
      this.slots[b + 1] = this.slots[b] + Math.min(most, starts[b + 1] - starts[b]);
    this.ahead = new Float64Array(this.slots[count]);
    this.at = new Int32Array(count);
    this.filled = new Int32Array(count);
    this.unread = starts.slice();
  }

  /** The bucket's next entry, or NaN if it has no more. */
  take(bucket: number): number {
    if (this.at[bucket] === this.filled[bucket] && !this.refill(bucket)) return NaN;
    return this.ahead[this.at[bucket]++];
  }

  /** The row of the entry that was taken last. */
  lastRow(bucket: number): number {
    return this.unread[bucket] - (this.filled[bucket] - this.at[bucket]) - 1;
  }

  private refill(bucket: number): boolean {
    const [slot, row] = [this.slots[bucket], this.unread[bucket]];
    const size = Math.min(this.slots[bucket + 1] - slot, this.buckets.starts[bucket + 1] - row);
    if (size === 0) return false;
    this.column.read(row, this.ahead.subarray(slot, slot + size));
    this.unread[bucket] += size;
    this.at[bucket] = slot;
    this.filled[bucket] = slot + size;
    return true;
  }
}
