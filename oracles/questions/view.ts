import type { Convention } from "../external/settings.ts";
import type { Oracle, OracleFactory } from "../oracle.ts";
import { withSentinel, type Text } from "../text.ts";

/** A text as a target sees it under its conventions. Positions here are the paper's, from 1. */
export class View {
  /** The number of suffixes, the sentinel's included. */
  readonly n: number;
  private built?: Oracle;

  constructor(
    readonly text: Text,
    readonly convention: Convention,
    private readonly oracleOf: OracleFactory,
  ) {
    this.n = text.length + Number(convention.sentinel !== "none");
  }

  get oracle(): Oracle {
    return (this.built ??= this.oracleOf(this.n > this.text.length ? withSentinel(this.text) : this.text));
  }

  /** T[j] as the target writes it. */
  symbol(j: number): number {
    return j > this.text.length ? -1 : this.text[j - 1];
  }

  fromBase(position: number): number {
    return position + 1 - this.convention.base;
  }

  toBase(position: number): number {
    return position - 1 + this.convention.base;
  }
}
