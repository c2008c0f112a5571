import type { PropertyRecord, RunRecord } from "../../engine/records/record.ts";
import { isExhausted } from "../../engine/records/verdict.ts";
import { describeEvidence, describeRefutation } from "../describe.ts";
import {
  describeAssumptions,
  describeClaimEvidence,
  errataOf,
  ledgerOf,
  placeInPaper,
  type LedgerRow,
} from "../ledger.ts";
import { badge, markup, section, type Markup } from "./markup.ts";

const CHAPTERS: Partial<Record<string, string>> = {
  "1": "1. Main results",
  "2": "2. Preliminaries",
  "3": "3. Technical overview",
  "4": "4. Queries in Θ(log n / log log n) time",
  "5": "5. Queries in Θ(log log n) time",
  A: "A. Range counting through SA⁻¹",
  B: "B. LCP range minimum queries",
};

function propertyLine(property: PropertyRecord): Markup {
  return markup`<li>${badge(property.status)} <code>${property.id}</code><br>${property.statement}<br><span class="quiet">${describeEvidence(property)}</span></li>`;
}

function claimRow(row: LedgerRow): Markup {
  const { claim, status, properties } = row;
  const exhausted = properties.find(
    (property) => property.status === "held" && property.cases > property.enumerated && isExhausted(property),
  );
  const evidence = [
    exhausted && `all ${String(exhausted.exhaustive?.covers)}`,
    describeClaimEvidence(row),
    describeAssumptions(claim),
  ]
    .filter(Boolean)
    .join("; ");
  return markup`<details class="claim" ${status === "failed" && "open"}><summary>${badge(status)}<span class="title"><span class="quiet">§${claim.section}</span> ${claim.title}</span><span class="evidence quiet">${evidence}</span></summary>
<ul><li class="quiet">LaTeX label <code>${claim.label}</code></li>${properties.map(propertyLine)}</ul></details>`;
}

export function ledgerSection(record: RunRecord): Markup | undefined {
  const rows = ledgerOf(record);
  if (rows.length === 0) return undefined;
  const chapters = Object.entries(CHAPTERS).map(([number, title]) => {
    const own = rows.filter(({ claim }) => claim.section.split(".")[0] === number);
    return own.length > 0 && markup`<h3>${title}</h3>${own.map(claimRow)}`;
  });
  const legend = markup`<p>Kempa and Kociumaka, <cite>Tight Lower Bounds for Central String Queries in Compressed Space</cite>. Testing is evidence, not proof.
${badge("held")} means that no counterexample was found. ${badge("corrected")} means that a statement in the claim or its proof is false as printed, and that its correction held.
${badge("assumed")} marks a cited impossibility result, which no test can show. Open a claim to see its properties.</p>`;
  return section("ledger", "The claims", legend, chapters);
}

export function errataSection(record: RunRecord): Markup | undefined {
  const cards = errataOf(record).map((property) => {
    const counterexample = property.counterexamples.at(0);
    const correction = record.properties.find(({ id }) => id === property.erratum?.correction);
    return markup`<div class="card erratum"><h3>${placeInPaper(property)}</h3><div class="sides">
<div><p>${badge("refuted")} as printed</p><p>${property.statement}</p><p class="quiet">Fails on ${counterexample && describeRefutation(counterexample)}</p></div>
<div><p>${badge(correction?.status ?? "skipped")} as corrected</p><p>${property.erratum?.corrected}</p><p class="quiet"><code>${property.erratum?.correction}</code>: ${correction ? describeEvidence(correction) : "not part of this run"}</p></div></div></div>`;
  });
  return cards.length > 0 ? section("errata", "False as printed", cards) : undefined;
}

export function implementationsSection(record: RunRecord): Markup | undefined {
  const properties = record.properties.filter(({ labels }) => labels.length === 0);
  const { subject } = record.settings;
  if (properties.length === 0) return undefined;
  return section(
    "implementations",
    subject === undefined ? "The built-in oracles" : "The target",
    subject !== undefined && markup`<p><code>${subject}</code></p>`,
    markup`<ul class="properties">${properties.map(propertyLine)}</ul>`,
  );
}
