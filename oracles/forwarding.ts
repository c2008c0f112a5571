import type { Measure, Oracle, Query } from "./oracle.ts";

function refuse(measure: Measure): never {
  throw new Error(`this oracle answers queries only, and not ${measure}`);
}

/** Base for what a decoder is handed: an oracle that treats every query alike, and has no measures. */
export abstract class ForwardingOracle implements Oracle {
  abstract readonly n: number;
  protected abstract answer(query: Query, first: number, second: number): number;
  r(): never {
    return refuse("r");
  }
  z(): never {
    return refuse("z");
  }
  delta(): never {
    return refuse("delta");
  }

  access(j: number): number {
    return this.answer("access", j, 0);
  }
  sa(i: number): number {
    return this.answer("sa", i, 0);
  }
  isa(j: number): number {
    return this.answer("isa", j, 0);
  }
  lcp(i: number): number {
    return this.answer("lcp", i, 0);
  }
  plcp(j: number): number {
    return this.answer("plcp", j, 0);
  }
  bwt(i: number): number {
    return this.answer("bwt", i, 0);
  }
  lf(i: number): number {
    return this.answer("lf", i, 0);
  }
  ilf(i: number): number {
    return this.answer("ilf", i, 0);
  }
  phi(j: number): number {
    return this.answer("phi", j, 0);
  }
  iphi(j: number): number {
    return this.answer("iphi", j, 0);
  }
  lpf(j: number): number {
    return this.answer("lpf", j, 0);
  }
  lce(i: number, j: number): number {
    return this.answer("lce", i, j);
  }
  rmq(b: number, e: number): number {
    return this.answer("rmq", b, e);
  }
}
