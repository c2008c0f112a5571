/** The ways in which a correct implementation may differ from the paper. */
export interface Convention {
  /** The first position and rank. With 0, `rmq b e` is the range [b..e). */
  readonly base: 0 | 1;
  /** Unless "none", answers are about the text plus one more symbol, which sorts below or above all others. */
  readonly sentinel: "none" | "smallest" | "largest";
  /** What stands for the sentinel in an answer. */
  readonly marker: number;
  /** The neighbour that an entry of LCP compares with. "short" is "next" without its last entry, a 0. */
  readonly lcp: "previous" | "next" | "short";
  /** "primary" is the BWT with a sentinel, less the sentinel's entry. "rotations" sorts those and not suffixes. */
  readonly bwt: "suffixes" | "primary" | "rotations";
  /** With "distinct", LCE is never asked of a position and itself. */
  readonly lce: "any" | "distinct";
  /** If there is one, the text is a collection. It sorts below every symbol but a smallest sentinel. */
  readonly separator?: number;
  /** An earlier separator is the smaller, a later one is, or they are one symbol and comparison runs past it. */
  readonly separators: "rising" | "falling" | "equal";
}

export const PAPER_CONVENTION: Convention = {
  base: 1,
  sentinel: "none",
  marker: -1,
  lcp: "previous",
  bwt: "suffixes",
  lce: "any",
  separators: "rising",
};

/** The values of each convention that has a few, the paper's first. */
export const CHOICES = {
  base: [1, 0],
  sentinel: ["none", "smallest", "largest"],
  lcp: ["previous", "next", "short"],
  bwt: ["suffixes", "primary", "rotations"],
  lce: ["any", "distinct"],
  separators: ["rising", "falling", "equal"],
} as const satisfies { [Name in keyof Convention]?: readonly Convention[Name][] };

/** Whether each separator is a symbol of its own, so that no match runs past one. */
export function separatorsDiffer({ separator, separators }: Convention): boolean {
  return separator !== undefined && separators !== "equal";
}
