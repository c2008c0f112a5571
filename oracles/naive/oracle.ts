import type { Fraction } from "../fraction.ts";
import { checkPosition, checkRange, type Oracle } from "../oracle.ts";
import { checkText, type Text } from "../text.ts";
import { rangeMinimum } from "./integers.ts";
import { longestPreviousFactor, lz77, substringComplexity } from "./repetitiveness.ts";
import { compareSuffixes, lce, positionsOf, runLengthEncoding } from "./strings.ts";

/** δ by definition is cubic on a unary text, which takes seconds at this length. */
export const NAIVE_MAX_LENGTH = 2048;

/** Each query as section 2 defines it. Only SA and LCP are remembered. */
class NaiveOracle implements Oracle {
  readonly n: number;
  private sorted?: number[];
  private lcps?: number[];

  constructor(private readonly text: Text) {
    this.n = text.length;
  }

  private get suffixes(): number[] {
    return (this.sorted ??= positionsOf(this.text).sort((i, j) => compareSuffixes(this.text, i, j)));
  }

  access(j: number): number {
    return this.text[checkPosition("access", j, this.n) - 1];
  }

  sa(i: number): number {
    return this.suffixes[checkPosition("sa", i, this.n) - 1];
  }

  isa(j: number): number {
    return this.suffixes.indexOf(checkPosition("isa", j, this.n)) + 1;
  }

  lcp(i: number): number {
    return checkPosition("lcp", i, this.n) === 1 ? 0 : this.lce(this.sa(i), this.sa(i - 1));
  }

  plcp(j: number): number {
    return checkPosition("plcp", j, this.n) === this.sa(1) ? 0 : this.lce(j, this.phi(j));
  }

  bwt(i: number): number {
    const j = this.sa(checkPosition("bwt", i, this.n));
    return this.access(j > 1 ? j - 1 : this.n);
  }

  lf(i: number): number {
    const j = this.sa(checkPosition("lf", i, this.n));
    return this.isa(j > 1 ? j - 1 : this.n);
  }

  ilf(i: number): number {
    const j = this.sa(checkPosition("ilf", i, this.n));
    return this.isa(j < this.n ? j + 1 : 1);
  }

  phi(j: number): number {
    const i = this.isa(checkPosition("phi", j, this.n));
    return this.sa(i > 1 ? i - 1 : this.n);
  }

  iphi(j: number): number {
    const i = this.isa(checkPosition("iphi", j, this.n));
    return this.sa(i < this.n ? i + 1 : 1);
  }

  lpf(j: number): number {
    return longestPreviousFactor(this.text, checkPosition("lpf", j, this.n)).length;
  }

  lce(i: number, j: number): number {
    return lce(this.text, checkPosition("lce", i, this.n), checkPosition("lce", j, this.n));
  }

  rmq(b: number, e: number): number {
    checkRange(b, e, this.n);
    return rangeMinimum((this.lcps ??= positionsOf(this.text).map((i) => this.lcp(i))), b, e);
  }

  r(): number {
    return runLengthEncoding(positionsOf(this.text).map((i) => this.bwt(i))).length;
  }

  z(): number {
    return lz77(this.text).length;
  }

  delta(): Fraction {
    return substringComplexity(this.text);
  }
}

/** The oracle that judges the others. */
export function naiveOracle(text: Text): Oracle {
  checkText(text, NAIVE_MAX_LENGTH, "the naive oracle");
  return new NaiveOracle(text);
}
