import fc from "fast-check";
import seedrandom from "seedrandom";

/** The one source of randomness: seedrandom's Alea, which is quick to seed for each case. */
export class Rng {
  private source?: seedrandom.PRNG;
  private drawn = 0;

  constructor(
    private readonly seed: string,
    private readonly skipped = 0,
  ) {}

  private get alea(): seedrandom.PRNG {
    if (this.source === undefined) {
      this.source = seedrandom.alea(this.seed);
      while (this.drawn < this.skipped) this.real();
    }
    return this.source;
  }

  /** Uniform in [0, 1). */
  real(): number {
    const { alea } = this;
    this.drawn++;
    return alea();
  }

  /** Uniform in [low..high]. */
  int(low: number, high: number): number {
    return low + Math.floor(this.real() * (high - low + 1));
  }

  /** In [low..high], with each doubling about equally likely. */
  logInt(low: number, high: number): number {
    return Math.min(high, Math.floor(low * ((high + 1) / low) ** this.real()));
  }

  chance(probability: number): boolean {
    return this.real() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)];
  }

  shuffle<T extends { length: number; [index: number]: number }>(items: T): T {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.int(0, i);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }

  // The next three make this a generator that fast-check accepts.
  next(): number {
    return (this.real() * 2 ** 32) | 0;
  }

  clone(): Rng {
    return new Rng(this.seed, Math.max(this.drawn, this.skipped));
  }

  getState(): number[] {
    return [Math.max(this.drawn, this.skipped)];
  }
}

export function generate<T>(arbitrary: fc.Arbitrary<T>, seed: string): fc.Value<T> {
  return arbitrary.generate(new fc.Random(new Rng(seed)), undefined);
}

/** A seed for the bulk of an input. A nearby seed gives nothing simpler, so it does not shrink. */
export const seeds: fc.Arbitrary<number> = fc.noShrink(fc.noBias(fc.nat()));
