import { allocateText, type Text } from "../text.ts";
import { longestPreviousFactors } from "./previous-factors.ts";
import { zeroBasedSuffixArray } from "./suffix-array.ts";

function inverseOf(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) inverse[permutation[i]] = i;
  return inverse;
}

function phiOf(sa: Int32Array): Int32Array {
  const phi = new Int32Array(sa.length);
  phi[sa[0]] = sa[sa.length - 1];
  for (let i = 1; i < sa.length; i++) phi[sa[i]] = sa[i - 1];
  return phi;
}

/** Overwrites Φ with PLCP. As PLCP[j] ≥ PLCP[j − 1] − 1, there are at most 2n comparisons. */
function plcpOf(text: Text, sa: Int32Array): Int32Array {
  const n = text.length;
  const plcp = phiOf(sa);
  const smallest = sa[0];
  for (let j = 0, length = 0; j < n; j++) {
    if (j === smallest) length = 0;
    else {
      const other = plcp[j];
      const room = n - Math.max(j, other);
      while (length < room && text[j + length] === text[other + length]) length++;
    }
    plcp[j] = length;
    if (length > 0) length--;
  }
  return plcp;
}

/** out[i] = values[sa[i] − back], wrapping around. */
function inRankOrder<A extends Int32Array | Text>(out: A, values: A, sa: Int32Array, back: number): A {
  for (let i = 0; i < sa.length; i++) out[i] = values[sa[i] < back ? sa.length - 1 : sa[i] - back];
  return out;
}

/** The plain arrays of a text, each built in linear time on first use. Indices and positions are 0-based. */
export class PlainArrays {
  private readonly built: Partial<
    Record<"sa" | "isa" | "lcp" | "plcp" | "lf" | "ilf" | "phi" | "iphi" | "lpf", Int32Array>
  > = {};
  private transform?: Text;

  constructor(readonly text: Text) {}

  get sa(): Int32Array {
    return (this.built.sa ??= zeroBasedSuffixArray(this.text));
  }
  get isa(): Int32Array {
    return (this.built.isa ??= inverseOf(this.sa));
  }
  get plcp(): Int32Array {
    return (this.built.plcp ??= plcpOf(this.text, this.sa));
  }
  get lcp(): Int32Array {
    return (this.built.lcp ??= inRankOrder<Int32Array>(
      new Int32Array(this.text.length),
      this.plcp,
      this.sa,
      0,
    ));
  }
  get bwt(): Text {
    const { text } = this;
    return (this.transform ??= inRankOrder(
      allocateText(text.length, 256 ** text.BYTES_PER_ELEMENT - 1),
      text,
      this.sa,
      1,
    ));
  }
  get lf(): Int32Array {
    return (this.built.lf ??= inRankOrder<Int32Array>(
      new Int32Array(this.text.length),
      this.isa,
      this.sa,
      1,
    ));
  }
  get ilf(): Int32Array {
    return (this.built.ilf ??= inverseOf(this.lf));
  }
  get phi(): Int32Array {
    return (this.built.phi ??= phiOf(this.sa));
  }
  get iphi(): Int32Array {
    return (this.built.iphi ??= inverseOf(this.phi));
  }
  get lpf(): Int32Array {
    return (this.built.lpf ??= longestPreviousFactors(this.text, this.sa));
  }
}
