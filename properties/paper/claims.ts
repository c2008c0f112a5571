// The statements of Kempa and Kociumaka, "Tight Lower Bounds for Central String Queries in Compressed Space"
// (arXiv 2510.19820v1), in the paper's order: all its theorems, lemmas, corollaries and observations, and
// the definitions, figures and examples that can be checked.

export interface Claim {
  /** The LaTeX label. */
  readonly label: string;
  /** Such as "Lemma" or "Theorem". */
  readonly kind: string;
  readonly section: string;
  readonly title: string;
  /** A cited impossibility result. No test can show that a data structure does not exist. */
  readonly assumed: boolean;
  /** For a lower bound: the assumed results that it rests on. Only its reduction and sizes are checked. */
  readonly assumes: readonly string[];
  /** Another part of the statement that no property checks. */
  readonly unchecked?: string;
}

const ACCESS = "th:random-access-lower-bound";
const PREDECESSOR = "th:predecessor-lower-bound";
const COLOR = "th:colored-predecessor-lower-bound";
const COUNT = "th:range-count-lower-bound";
const SELECT = "th:range-select-lower-bound";

const ASSUMED = [ACCESS, PREDECESSOR, COLOR, COUNT, SELECT];

const UNCHECKED: Partial<Record<string, string>> = {
  "th:rlbwt-size": "that the bound is tight",
  "th:rmq": "the O(m) construction time",
};

/** What holds beyond the printed statement, and the name of the bound that checks it. docs/errata.md has the proof. */
export const STRONGER: Readonly<Partial<Record<string, { statement: string; bound: string }>>> = {
  "lm:delta-for-morphism": {
    statement: "δ(f(T)) ≤ k δ(T) for images of length k, with no factor log n",
    bound: "δ(f(T)) ≤ k δ(T)",
  },
  "th:phi-and-invphi-equvalence": {
    statement: "δ(T′) ≤ 5 δ(T) + 1, so passing between Φ and Φ⁻¹ costs no factor log n in space",
    bound: "δ(T′) ≤ 5 δ(T) + 1",
  },
};

// prettier-ignore
const KINDS: Record<string, string> = {
  th: "Theorem", lm: "Lemma", cr: "Corollary", ob: "Observation", obs: "Observation", def: "Definition",
  rm: "Remark", ex: "Example", fig: "Figure", tab: "Table", sec: "Overview",
};

/** One theorem has a lemma's label. */
const kindOf = (label: string): string =>
  label === "lm:z-and-r-upper-bound" ? KINDS.th : KINDS[label.split(":")[0]];

// prettier-ignore
export const SECTIONS: readonly (readonly [number: string, title: string])[] = [
  ["1", "Main results"], ["2", "Preliminaries"], ["3", "Technical overview"],
  ["4.1", "LCP"], ["4.2", "SA"], ["4.3", "SA⁻¹"], ["4.4", "LCE"],
  ["5.1", "BWT"], ["5.2", "PLCP"], ["5.3", "LF"], ["5.4", "LF⁻¹"], ["5.5", "Φ"], ["5.6", "Φ⁻¹"],
  ["A", "SA⁻¹ by counting"], ["B", "LCP RMQ"],
];

/** The number in SECTIONS under which a claim stands. */
export function sectionOf({ section }: Claim): string | undefined {
  return SECTIONS.find(([number]) => `${section}.`.startsWith(`${number}.`))?.[0];
}

type Row = readonly [section: string, label: string, title: string, ...assumes: string[]];

// prettier-ignore
const ROWS: readonly Row[] = [
  ["1", "tab:query-bounds", "The table's upper bounds"],
  ["1", "th:main-result-slow-queries", "LCP, SA, SA⁻¹ and LCE need Ω(log n / log log n) time", SELECT, ACCESS],
  ["1", "th:main-result-fast-queries", "BWT, PLCP, LF, LF⁻¹, Φ and Φ⁻¹ need Ω(log log n) time", PREDECESSOR, COLOR],
  ["2.1", "def:occ", "Occurrences and their SA interval"],
  ["2.2", "fig:lex-order", "Figure of the arrays in suffix order"],
  ["2.2", "fig:text-order", "Figure of the arrays in text order"],
  ["2.2", "def:sa", "Suffix array"],
  ["2.2", "rm:occ", "Occurrences form an SA interval"],
  ["2.2", "ex:occ-and-ranges", "Example of an SA interval"],
  ["2.2", "def:isa", "Inverse suffix array"],
  ["2.2", "def:phi-array", "Φ"],
  ["2.2", "def:inv-phi-array", "Φ⁻¹"],
  ["2.2", "def:lf", "LF"],
  ["2.2", "def:ilf", "LF⁻¹"],
  ["2.3", "def:lcp-array", "LCP array"],
  ["2.3", "def:plcp-array", "PLCP array"],
  ["2.4.1", "def:lz77-like", "LZ77-like factorization"],
  ["2.4.1", "rm:lz", "Encoding of phrases"],
  ["2.4.1", "def:lpf", "LPF array"],
  ["2.4.1", "def:lz", "LZ77 factorization"],
  ["2.4.1", "ex:lz77", "Example of LZ77"],
  ["2.4.1", "th:lz77-size", "Greedy LZ77 is smallest"],
  ["2.4.1", "ob:rl", "z is linear in the runs of the text"],
  ["2.4.3", "def:bwt", "BWT and r"],
  ["2.4.3", "ex:bwt", "Example of r"],
  ["2.4.3", "th:rindex", "SA, SA⁻¹ and LCP in O(r log^(1+ε) n) space"],
  ["2.4.3", "th:plcp-upper-bound", "PLCP in O(r) space"],
  ["2.4.4", "def:substr-count", "d_ℓ"],
  ["2.4.4", "def:delta", "Substring complexity δ"],
  ["2.4.4", "lm:lz-upper-bound", "z in terms of δ"],
  ["2.4.4", "th:rlbwt-size", "r in terms of δ"],
  ["2.4.4", "lm:z-and-r-upper-bound", "δ = O(z) and δ = O(r)"],
  ["2.4.4", ACCESS, "Lower bound for random access (Verbin and Yu)"],
  ["2.4.4", "th:random-access-upper-bound", "Random access in O(δ log^(2+ε) n) space"],
  ["2.5", "ex:predecessor", "Example of predecessors"],
  ["2.5", "th:predecessor-yfast-trie", "Y-fast tries"],
  ["2.5", "th:predecessor-fusion-tree", "Fusion trees"],
  ["2.5", PREDECESSOR, "Lower bound for predecessor (Pătrașcu and Thorup)"],
  ["2.6", "ex:colored-predecessor", "Example of colored predecessors"],
  ["2.6", COLOR, "Lower bound for colored predecessor (Pătrașcu and Thorup)"],
  ["2.7", "ex:range-queries", "Example of range queries"],
  ["2.7", "th:rmq", "Range minima in O(m) bits"],
  ["2.7", COUNT, "Lower bound for range counting (Pătrașcu)"],
  ["2.7", SELECT, "Lower bound for range selection (Jørgensen and Larsen)"],
  ["3.1", "sec:overview-slow", "Overview of the LCP reduction"],
  ["3.2", "sec:overview-fast", "Overview of the BWT and PLCP reductions"],
  ["4.1.2", "lm:reduce-range-select-to-lcp", "Range select reduces to LCP"],
  ["4.1.2", "th:lcp-lower-bound", "Lower bound for LCP", SELECT],
  ["4.2.2", "th:sa-lower-bound", "Lower bound for SA", SELECT],
  ["4.3.2", "ob:random-access-via-isa", "Access through SA⁻¹"],
  ["4.3.2", "th:isa-lower-bound", "Lower bound for SA⁻¹", ACCESS],
  ["4.4.2", "lm:delta-after-appending", "δ after appending a symbol"],
  ["4.4.2", "th:lce-lower-bound", "Lower bound for LCE", ACCESS],
  ["4.4.3", "th:lce-upper-bound-r", "LCE in O(r log^(2+ε) n) space"],
  ["4.4.3", "th:lce-upper-bound-delta", "LCE in O(δ log^(4+ε) n) space"],
  ["5.1.2", "def:ebin", "Extended binary codes"],
  ["5.1.2", "lm:reduce-colored-predecessor-to-bwt", "Colored predecessor reduces to BWT"],
  ["5.1.2", "th:bwt-lower-bound", "Lower bound for BWT", COLOR],
  ["5.2.2", "lm:reduce-predecessor-to-plcp", "Predecessor reduces to PLCP"],
  ["5.2.2", "th:plcp-lower-bound", "Lower bound for PLCP", PREDECESSOR],
  ["5.3.2", "obs:lf", "BWT through LF"],
  ["5.3.2", "th:lf-lower-bound", "Lower bound for LF", COLOR],
  ["5.4.2", "lm:reduce-predecessor-to-ilf", "Predecessor reduces to LF⁻¹"],
  ["5.4.2", "th:ilf-lower-bound", "Lower bound for LF⁻¹", PREDECESSOR],
  ["5.4.3", "lm:lf-within-run", "LF is consecutive within a run"],
  ["5.4.3", "lm:ilf-upper-bound", "LF⁻¹ from the images of the run heads"],
  ["5.4.3", "lm:ilf-for-string-without-dollar", "LF⁻¹ through a sentinel"],
  ["5.4.3", "lm:number-of-runs-after-appending-dollar", "A sentinel adds at most 3 runs"],
  ["5.4.3", "th:ilf-upper-bound-integer-alphabet-with-dollar", "LF⁻¹ in O(r) space, with a sentinel"],
  ["5.4.3", "th:ilf-upper-bound-integer-alphabet", "LF⁻¹ in O(r) space, integer alphabet"],
  ["5.4.3", "th:ilf-upper-bound-in-terms-of-r", "LF⁻¹ in O(r) space, any alphabet"],
  ["5.4.3", "th:ilf-upper-bound-in-terms-of-delta", "LF⁻¹ in O(δ log² n) space"],
  ["5.5.2", "lm:reduce-predecessor-to-phi", "Predecessor reduces to Φ"],
  ["5.5.2", "th:phi-lower-bound", "Lower bound for Φ", PREDECESSOR],
  ["5.6.2", "lm:invert-phi", "A morphism swaps Φ and Φ⁻¹"],
  ["5.6.2", "lm:delta-for-morphism", "δ under a uniform morphism"],
  ["5.6.2", "th:phi-and-invphi-equvalence", "Φ and Φ⁻¹ are equivalent"],
  ["5.6.2", "th:iphi-lower-bound", "Lower bound for Φ⁻¹", PREDECESSOR],
  ["A", "lm:reduce-range-count-to-isa", "Range count reduces to SA⁻¹"],
  ["A", "th:isa-lower-bound-2", "Lower bound for SA⁻¹ by range counting", COUNT],
  ["B.2", "th:diff-lcp-slp", "An SLP of the differenced LCP array"],
  ["B.2", "cr:diff-lcp-slg", "The widened grammar"],
  ["B.2", "lm:slg-nonterminal-prefix", "Prefix sums on a rule's prefix"],
  ["B.2", "lm:slg-nonterminal-suffix", "Prefix sums on a rule's suffix"],
  ["B.2", "lm:min-prefix-sum-slg", "The smallest prefix sum in a range"],
  ["B.2", "th:lcp-rmq-upper-bound", "LCP RMQ in O(r log^(2+ε) n) space"],
];

export const CLAIMS: readonly Claim[] = ROWS.map(([section, label, title, ...assumes]) => ({
  label,
  kind: kindOf(label),
  section,
  title,
  assumed: ASSUMED.includes(label),
  assumes,
  unchecked: UNCHECKED[label],
}));
