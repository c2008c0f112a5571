/** Leftmost range minima by a tournament: node k holds the winner of nodes 2k and 2k + 1. O(log n) a query. */
export class Tournament {
  private readonly winners: Int32Array;

  constructor(private readonly values: ArrayLike<number>) {
    const n = values.length;
    const winners = (this.winners = new Int32Array(2 * n));
    for (let i = 0; i < n; i++) winners[n + i] = i;
    for (let node = n - 1; node >= 1; node--)
      winners[node] = this.winner(winners[2 * node], winners[2 * node + 1]);
  }

  private winner(i: number, j: number): number {
    return (this.values[i] - this.values[j] || i - j) < 0 ? i : j;
  }

  /** The leftmost index of a minimum of values[first..last]. */
  argmin(first: number, last: number): number {
    const n = this.values.length;
    let best = first;
    for (let low = n + first + 1, high = n + last + 1; low < high; low >>= 1, high >>= 1) {
      if (low % 2 === 1) best = this.winner(best, this.winners[low++]);
      if (high % 2 === 1) best = this.winner(best, this.winners[--high]);
    }
    return best;
  }
}
