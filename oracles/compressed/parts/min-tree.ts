const FAN_BITS = 5;
const LAST_CHILD = (1 << FAN_BITS) - 1;

/** Minima of 32 values, of 32 of those, and so on. For construction: O(n) to build, O(log n) a query. */
export class MinTree {
  private readonly levels: Int32Array[];

  constructor(values: Int32Array) {
    this.levels = [values];
    for (let below = values; below.length > LAST_CHILD + 1;) {
      const level = new Int32Array(((below.length - 1) >> FAN_BITS) + 1).fill(2 ** 31 - 1);
      for (let i = 0; i < below.length; i++)
        if (below[i] < level[i >> FAN_BITS]) level[i >> FAN_BITS] = below[i];
      this.levels.push((below = level));
    }
  }

  /** The nearest position from `at` on, in the direction `step` (±1), with a value below `bound`; else −1 or n. */
  nearestBelow(at: number, step: number, bound: number): number {
    const { levels } = this;
    const edge = step > 0 ? 0 : LAST_CHILD;
    let height = 0;
    for (;;) {
      if (at < 0 || at >= levels[height].length) return step > 0 ? levels[0].length : -1;
      if (levels[height][at] < bound) {
        if (height === 0) return at;
        height--;
        at = Math.min((at << FAN_BITS) + edge, levels[height].length - 1);
      } else {
        at += step;
        if ((at & LAST_CHILD) !== edge || at >= levels[height].length || height === levels.length - 1)
          continue;
        height++;
        at >>= FAN_BITS;
      }
    }
  }

  /** The smallest value in [from..to). */
  minimum(from: number, to: number): number {
    let smallest = Infinity;
    for (let height = 0; from < to; height++, from >>= FAN_BITS, to >>= FAN_BITS) {
      const level = this.levels[height];
      const isTop = height === this.levels.length - 1;
      while (from < to && (isTop || (from & LAST_CHILD) !== 0)) smallest = Math.min(smallest, level[from++]);
      while (from < to && (to & LAST_CHILD) !== 0) smallest = Math.min(smallest, level[--to]);
    }
    return smallest;
  }
}
