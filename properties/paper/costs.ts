// What the claims about data structures say of space and time, so that the ledger can tell what is left open.

/** Each bound on time, with the next slower class. A check is sharp if it would fail that. */
const NEXT_SLOWER = {
  "1": "log m",
  "log log n": "log n",
  "log log u": "log m",
  "log n / log log n": "log n",
  "log_w m": "log m",
  "h log_w ℓ": "h log ℓ",
  "log n": undefined,
};

type Time = keyof typeof NEXT_SLOWER;

export const nextSlower = (time: Time): string | undefined => NEXT_SLOWER[time];

export interface Cost {
  /** For a grammar, its height. */
  readonly time: Time;
  /** The queries of the compressed oracle that the claim is about. Without any, its own properties speak for it. */
  readonly queries?: readonly string[];
  readonly spaceInDelta?: boolean;
}

/** How a property names the space of a query when it holds that to the bound in δ, and not to the one in r. */
export const inTermsOfDelta = (query: string): string => `${query} in δ`;

const [SLOW, FAST] = ["log n / log log n", "log log n"] as const;

export const COSTS: Readonly<Partial<Record<string, Cost>>> = {
  "th:rindex": { time: SLOW, queries: ["sa", "isa", "lcp"] },
  "th:plcp-upper-bound": { time: FAST, queries: ["plcp"] },
  "th:random-access-upper-bound": { time: SLOW, queries: ["access"] },
  "th:predecessor-yfast-trie": { time: "log log u" },
  "th:predecessor-fusion-tree": { time: "log_w m" },
  "th:rmq": { time: "1" },
  "th:lce-upper-bound-r": { time: SLOW, queries: ["lce"] },
  "th:lce-upper-bound-delta": { time: SLOW, queries: ["lce"], spaceInDelta: true },
  "th:ilf-upper-bound-integer-alphabet-with-dollar": { time: FAST, queries: ["ilf"] },
  "th:ilf-upper-bound-integer-alphabet": { time: FAST, queries: ["ilf"] },
  "th:ilf-upper-bound-in-terms-of-r": { time: FAST, queries: ["ilf"] },
  "th:ilf-upper-bound-in-terms-of-delta": { time: FAST, queries: ["ilf"], spaceInDelta: true },
  "th:diff-lcp-slp": { time: "log n" },
  "cr:diff-lcp-slg": { time: SLOW },
  "lm:slg-nonterminal-prefix": { time: "h log_w ℓ" },
  "lm:slg-nonterminal-suffix": { time: "h log_w ℓ" },
  "lm:min-prefix-sum-slg": { time: "h log_w ℓ" },
  "th:lcp-rmq-upper-bound": { time: SLOW, queries: ["rmq"] },
};

/** These lower bounds ask the text that they are given, and build none whose size could be checked. */
export const ON_THE_SAME_TEXT = ["th:sa-lower-bound", "th:isa-lower-bound", "th:lf-lower-bound"];

export interface TableRow {
  readonly name: string;
  readonly query: string;
  readonly time: Time;
  readonly lowerBound: string;
}

const row = (name: string, query: string, time: Time, lowerBound = `th:${query}-lower-bound`): TableRow => ({
  name,
  query,
  time,
  lowerBound,
});

/** tab:query-bounds. */
export const QUERY_TABLE: readonly TableRow[] = [
  row("T", "access", SLOW, "th:random-access-lower-bound"),
  row("LCP", "lcp", SLOW),
  row("SA", "sa", SLOW),
  row("SA⁻¹", "isa", SLOW),
  row("LCE", "lce", SLOW),
  row("BWT", "bwt", FAST),
  row("PLCP", "plcp", FAST),
  row("LF", "lf", FAST),
  row("LF⁻¹", "ilf", FAST),
  row("Φ", "phi", FAST),
  row("Φ⁻¹", "iphi", FAST),
];

const lowerBoundsOf = (rows: readonly TableRow[]): string[] => rows.map(({ lowerBound }) => lowerBound);

/** The two theorems of the introduction only gather those of sections 4 and 5. */
export const GATHERS: Readonly<Partial<Record<string, readonly string[]>>> = {
  "th:main-result-slow-queries": lowerBoundsOf(QUERY_TABLE.slice(1, 5)),
  "th:main-result-fast-queries": lowerBoundsOf(QUERY_TABLE.slice(5)),
};
