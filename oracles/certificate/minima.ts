/** Room on the stack beyond two entries for each bucket, so that it is seldom thinned. */
const SLACK = 256;

/** For each bucket, the least LCP since it was last asked. It takes O(σ) memory. */
export class Minima {
  /** The rows that are below all later ones, so both rise towards the top. */
  private readonly rows: Float64Array;
  private readonly values: Float64Array;
  private size = 0;
  /** The row at which each bucket last asked, or NaN. */
  readonly asked: Float64Array;

  constructor(buckets: number, slack: number = SLACK) {
    this.rows = new Float64Array(2 * buckets + slack);
    this.values = new Float64Array(this.rows.length);
    this.asked = new Float64Array(buckets).fill(NaN);
  }

  push(row: number, value: number): void {
    if (this.size === this.rows.length) this.thin();
    const { values } = this;
    let { size } = this;
    while (size > 0 && values[size - 1] >= value) size--;
    this.rows[size] = row;
    values[size] = value;
    this.size = size + 1;
  }

  /** The least value after this row, which is not the last one pushed. */
  after(row: number): number {
    return this.values[this.firstAfter(row)];
  }

  /** Most answers are near the top, so the search gallops down from there. */
  private firstAfter(row: number): number {
    const { rows } = this;
    let found = this.size - 1;
    let step = 1;
    for (; step <= found && rows[found - step] > row; step *= 2) found -= step;
    while ((step >>= 1) > 0) if (step <= found && rows[found - step] > row) found -= step;
    return found;
  }

  /** Keeps only the entries that are some bucket's answer. On a unary text the stack would otherwise grow to n. */
  private thin(): void {
    const needed = new Uint8Array(this.size);
    for (const row of this.asked) needed[this.firstAfter(row)] = 1;
    this.size = 0;
    needed.forEach((keep, k) => {
      if (!keep) return;
      this.rows[this.size] = this.rows[k];
      this.values[this.size++] = this.values[k];
    });
  }
}
