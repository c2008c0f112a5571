const BLOCK_BITS = 4;

/** Leftmost range minima: a sparse table over blocks of 16 values, and a scan at either end. */
export class BlockedRangeMinimum {
  /** levels[k][b] is the position of the minimum of the 2^k blocks from block b on. */
  private readonly levels: Int32Array[] = [];

  constructor(private readonly values: Int32Array) {
    const blocks = values.length >> BLOCK_BITS;
    for (let width = 1; width <= blocks; width *= 2) {
      const below = this.levels.at(-1);
      const level = new Int32Array(blocks - width + 1);
      for (let b = 0; b < level.length; b++) {
        level[b] = below
          ? this.better(below[b], below[b + width / 2])
          : this.scan(b << BLOCK_BITS, b << BLOCK_BITS, (b + 1) << BLOCK_BITS);
      }
      this.levels.push(level);
    }
  }

  private better(left: number, right: number): number {
    return this.values[right] < this.values[left] ? right : left;
  }

  private scan(best: number, from: number, to: number): number {
    for (let i = from; i < to; i++) if (this.values[i] < this.values[best]) best = i;
    return best;
  }

  /** The 0-based position of the leftmost minimum of values[from..to). */
  position(from: number, to: number): number {
    const first = (from >> BLOCK_BITS) + 1;
    const end = to >> BLOCK_BITS;
    if (first >= end) return this.scan(from, from, to);
    const k = 31 - Math.clz32(end - first);
    const middle = this.better(this.levels[k][first], this.levels[k][end - (1 << k)]);
    return this.scan(this.better(this.scan(from, from, first << BLOCK_BITS), middle), end << BLOCK_BITS, to);
  }
}
