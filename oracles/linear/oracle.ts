import type { Fraction } from "../fraction.ts";
import { checkPosition, checkRange, type Oracle } from "../oracle.ts";
import { checkText, type Text } from "../text.ts";
import { PlainArrays } from "./arrays.ts";
import { countRuns, deltaFromLcpValues } from "./measures.ts";
import { phraseStarts } from "./previous-factors.ts";
import { BlockedRangeMinimum } from "./range-minimum.ts";
import { LINEAR_MAX_LENGTH } from "./suffix-array.ts";

/** Each query is a look-up in a plain array. */
export class LinearOracle implements Oracle {
  readonly n: number;
  private minima?: BlockedRangeMinimum;

  constructor(private readonly arrays: PlainArrays) {
    this.n = arrays.text.length;
  }

  access(j: number): number {
    return this.arrays.text[checkPosition("access", j, this.n) - 1];
  }
  sa(i: number): number {
    return this.arrays.sa[checkPosition("sa", i, this.n) - 1] + 1;
  }
  isa(j: number): number {
    return this.arrays.isa[checkPosition("isa", j, this.n) - 1] + 1;
  }
  lcp(i: number): number {
    return this.arrays.lcp[checkPosition("lcp", i, this.n) - 1];
  }
  plcp(j: number): number {
    return this.arrays.plcp[checkPosition("plcp", j, this.n) - 1];
  }
  bwt(i: number): number {
    return this.arrays.bwt[checkPosition("bwt", i, this.n) - 1];
  }
  lf(i: number): number {
    return this.arrays.lf[checkPosition("lf", i, this.n) - 1] + 1;
  }
  ilf(i: number): number {
    return this.arrays.ilf[checkPosition("ilf", i, this.n) - 1] + 1;
  }
  phi(j: number): number {
    return this.arrays.phi[checkPosition("phi", j, this.n) - 1] + 1;
  }
  iphi(j: number): number {
    return this.arrays.iphi[checkPosition("iphi", j, this.n) - 1] + 1;
  }
  lpf(j: number): number {
    return this.arrays.lpf[checkPosition("lpf", j, this.n) - 1];
  }

  lce(i: number, j: number): number {
    const a = this.isa(checkPosition("lce", i, this.n));
    const b = this.isa(checkPosition("lce", j, this.n));
    return i === j ? this.n - i + 1 : this.lcp(this.rmq(Math.min(a, b), Math.max(a, b)));
  }

  rmq(b: number, e: number): number {
    checkRange(b, e, this.n);
    return (this.minima ??= new BlockedRangeMinimum(this.arrays.lcp)).position(b, e) + 1;
  }

  r(): number {
    return countRuns(this.arrays.bwt);
  }
  z(): number {
    return phraseStarts(this.arrays.text, this.arrays.sa).length;
  }
  delta(): Fraction {
    return deltaFromLcpValues(this.arrays.plcp);
  }
}

/** Plain arrays, each built on first use. The text must not change afterwards. */
export function linearOracle(text: Text): Oracle {
  checkText(text, LINEAR_MAX_LENGTH, "the linear oracle");
  return new LinearOracle(new PlainArrays(text));
}
