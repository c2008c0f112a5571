import type { Oracle, OracleFactory } from "../oracle.ts";
import type { Text } from "../text.ts";
import type { Convention } from "./convention.ts";
import { recode, type Recoding } from "./recoding.ts";

/** A text as a target sees it under its conventions. Positions here are the paper's, from 1. */
export class View {
  /** The number of suffixes, the sentinel's included. */
  readonly n: number;
  private recoded?: Recoding;
  private built?: Oracle;

  /** Nothing is sorted until `oracle` is used, which takes n ≥ 1. */
  constructor(
    readonly text: Text,
    readonly convention: Convention,
    readonly oracleOf: OracleFactory,
  ) {
    this.n = text.length + Number(convention.sentinel !== "none");
  }

  get recoding(): Recoding {
    return (this.recoded ??= recode(this.text, this.convention));
  }

  get oracle(): Oracle {
    return (this.built ??= this.oracleOf(this.recoding.text));
  }

  /** T[j] as the target writes it. */
  symbol(j: number): number {
    return j > this.text.length ? this.convention.marker : this.text[j - 1];
  }

  fromBase(position: number): number {
    return position + 1 - this.convention.base;
  }

  toBase(position: number): number {
    return position - 1 + this.convention.base;
  }
}

/** Makes a function of a view remember its result. */
export function perView<T extends object>(make: (view: View) => T): (view: View) => T {
  const made = new WeakMap<View, T>();
  return (view) => {
    if (!made.has(view)) made.set(view, make(view));
    return made.get(view) as T;
  };
}
