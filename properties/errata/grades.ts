// How much each erratum matters. Most are typos: false as printed, with the intent plain from the context.

/** `wording` is true as usually read, and `slip` is careless but not false. Neither counts against the paper. */
export type Grade = "error" | "typo" | "wording" | "slip";

/** Followed as printed, these give wrong results, and the context does not show what was meant. */
export const ERRORS: Readonly<Partial<Record<string, string>>> = {
  "erratum/lz77-like": "phrases are matched from the position before them, so LZ77 is not LZ77-like",
  "erratum/lce-range": "the LCE query takes the minimum over one LCP entry too many",
  "erratum/suffix-tie": "the suffix lemma resolves a tie to the right, not to the leftmost position",
};

const NOT_COUNTED: Partial<Record<string, Grade>> = {
  "erratum/lz-bound-logarithm": "wording",
  "erratum/rlbwt-bound-logarithm": "wording",
  "erratum/runs-phrase-count": "wording",
  "erratum/bwt-phrase-count": "wording",
  "erratum/unreachable-height": "wording",
  "erratum/widened-height": "wording",
  "erratum/color-hypothesis": "slip",
  "erratum/lz77-example-literal": "slip",
};

export const GRADE_NAMES: Readonly<Record<Grade, string>> = {
  error: "error",
  typo: "typo",
  wording: "true as usually read",
  slip: "a slip, but not false",
};

/** By id, so that the records of earlier releases are graded too. */
export function gradeOf(id: string): Grade {
  return ERRORS[id] === undefined ? (NOT_COUNTED[id] ?? "typo") : "error";
}

export const countsAgainstPaper = (id: string): boolean => NOT_COUNTED[id] === undefined;

/** Found by reading. It has no form that can be run. */
export const OMISSION = {
  section: "2.8",
  summary: "the model has only w ≥ log n, and the lower bounds also need w = polylog n",
  reason:
    "With w = m^ε, the paper's own theorem on fusion trees finds predecessors in O(1) time and O(m) words, which beats the Ω(log log m) that six of the lower bounds rest on.",
};
