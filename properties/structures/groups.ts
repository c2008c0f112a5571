import type { BoundedQuery } from "../paper/bounds.ts";

export interface StructureGroup {
  readonly name: string;
  readonly title: string;
  readonly queries: readonly BoundedQuery[];
  readonly labels: readonly string[];
}

/** The compressed queries, by the structure that answers them. */
export const STRUCTURE_GROUPS: readonly StructureGroup[] = [
  {
    name: "runs",
    title: "BWT, LF, LF⁻¹, Φ, Φ⁻¹ and PLCP",
    queries: ["bwt", "lf", "ilf", "phi", "iphi", "plcp"],
    labels: [
      "th:plcp-upper-bound",
      "th:ilf-upper-bound-integer-alphabet-with-dollar",
      "th:ilf-upper-bound-integer-alphabet",
      "th:ilf-upper-bound-in-terms-of-r",
      "th:ilf-upper-bound-in-terms-of-delta",
      "tab:query-bounds",
    ],
  },
  {
    name: "blocks",
    title: "SA, SA⁻¹, LCP and text access",
    queries: ["sa", "isa", "lcp", "access"],
    labels: ["th:rindex", "th:random-access-upper-bound", "tab:query-bounds"],
  },
  {
    name: "grammar",
    title: "LCP RMQ and LCE",
    queries: ["rmq", "lce"],
    labels: [
      "th:lcp-rmq-upper-bound",
      "th:lce-upper-bound-r",
      "th:lce-upper-bound-delta",
      "tab:query-bounds",
    ],
  },
];
