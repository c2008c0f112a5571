// A run's properties, arranged by the claims of the paper.
import { countsAgainstPaper } from "../../properties/errata/grades.ts";
import { CLAIMS, type Claim } from "../../properties/paper/claims.ts";
import type { PropertyRecord, RunRecord } from "../engine/records/record.ts";
import { correctionOf } from "./errata.ts";
import { checksOf, describeChecks } from "./evidence.ts";
import { plural } from "./text.ts";

/** `corrected`: it has an error or a typo, and the correction held. `partial`: some of its properties were skipped. */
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
  const refuted = properties.filter(({ id, status }) => status === "refuted" && countsAgainstPaper(id));
  if (refuted.length > 0)
    return refuted.every((erratum) => correctionOf(erratum, record)?.status === "held")
      ? "corrected"
      : "refuted";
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

export function claimOf(label: string): Claim | undefined {
  return CLAIMS.find((claim) => claim.label === label);
}

/** Such as "Theorem in §5.2.2". */
export const kindAndSection = ({ kind, section }: Claim): string => `${kind} in §${section}`;

/** Where a property stands in the paper, such as "Theorem in §5.2.2: Lower bound for PLCP". */
export function placeInPaper({ labels }: Pick<PropertyRecord, "labels">): string {
  const claim = claimOf(labels[0]);
  return claim ? `${kindAndSection(claim)}: ${claim.title}` : "";
}

/** How far the claim was checked, and what that leaves open. */
export function describeClaimEvidence({ claim, properties }: LedgerRow, record: RunRecord): string {
  const cases = properties.reduce((sum, property) => sum + (property.erratum ? 0 : property.cases), 0);
  const checks = describeChecks(checksOf(claim, record)) || (cases > 0 && plural(cases, "case"));
  return [checks, describeAssumptions(claim)].filter(Boolean).join("; ");
}

/** What a claim's properties leave open. */
export function describeAssumptions({ assumed, assumes, unchecked }: Claim): string {
  if (assumed) return "cited, and not testable";
  if (assumes.length === 0) return unchecked === undefined ? "" : `not checked: ${unchecked}`;
  const names = assumes.map((label) => claimOf(label)?.title.replace(/^Lower bound for | \(.*/g, ""));
  return `assumes the bound for ${names.join(" and ")}`;
}
