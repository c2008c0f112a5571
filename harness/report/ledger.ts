// A run's properties, arranged by the claims of the paper.
import { CLAIMS, type Claim } from "../../properties/paper/claims.ts";
import type { PropertyRecord, RunRecord } from "../engine/records/record.ts";
import { formatCount, plural } from "./text.ts";

/** `corrected`: some statement in it is refuted as printed. `partial`: some of its properties were skipped. */
export type ClaimStatus = "held" | "corrected" | "refuted" | "partial" | "assumed" | "failed" | "skipped";

export interface LedgerRow {
  readonly claim: Claim;
  readonly status: ClaimStatus;
  readonly properties: readonly PropertyRecord[];
}

function statusOf(claim: Claim, properties: readonly PropertyRecord[], record: RunRecord): ClaimStatus {
  const has = (status: string): boolean => properties.some((property) => property.status === status);
  if (claim.assumed) return "assumed";
  if (has("failed")) return "failed";
  const refuted = properties.filter(({ status }) => status === "refuted");
  const holds = (id?: string): boolean =>
    record.properties.some((property) => property.id === id && property.status === "held");
  if (refuted.length > 0)
    return refuted.every(({ erratum }) => holds(erratum?.correction)) ? "corrected" : "refuted";
  if (!has("held")) return "skipped";
  return has("skipped") ? "partial" : "held";
}

/** The claims that the run bears on, and the assumed results that those rest on. */
export function ledgerOf(record: RunRecord): LedgerRow[] {
  const rows = CLAIMS.map((claim) => {
    const properties = record.properties.filter(({ labels }) => labels.includes(claim.label));
    return { claim, properties, status: statusOf(claim, properties, record) };
  });
  const restedOn = rows.flatMap(({ claim, status }) => (status === "skipped" ? [] : claim.assumes));
  return rows.filter(({ claim, properties }) => properties.length > 0 || restedOn.includes(claim.label));
}

function claimOf(label: string): Claim | undefined {
  return CLAIMS.find((claim) => claim.label === label);
}

/** Where a property stands in the paper, such as "§5.2.2 Lower bound for PLCP". */
export function placeInPaper({ labels }: Pick<PropertyRecord, "labels">): string {
  const claim = claimOf(labels[0]);
  return claim ? `§${claim.section} ${claim.title}` : "";
}

/** The cases of all the claim's properties together. */
export function describeClaimEvidence({ properties }: LedgerRow): string {
  const cases = properties.reduce((sum, property) => sum + property.cases, 0);
  const largest = Math.max(0, ...properties.map((property) => property.largest));
  return cases === 0
    ? ""
    : plural(cases, "case") + (largest > 1 ? `, largest n = ${formatCount(largest)}` : "");
}

/** What a claim's properties leave open. */
export function describeAssumptions({ assumed, assumes, unchecked }: Claim): string {
  if (assumed) return "cited, and not testable";
  if (assumes.length === 0) return unchecked === undefined ? "" : `not checked: ${unchecked}`;
  const names = assumes.map((label) => claimOf(label)?.title.replace(/^Lower bound for | \(.*/g, ""));
  return `reduction and sizes only; assumes the bound for ${names.join(" and ")}`;
}

/** The errata in the paper's order. */
export function errataOf(record: RunRecord): PropertyRecord[] {
  const place = ({ labels }: PropertyRecord): number => CLAIMS.findIndex(({ label }) => label === labels[0]);
  return record.properties.filter(({ status }) => status === "refuted").sort((a, b) => place(a) - place(b));
}
