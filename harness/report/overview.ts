// A run of the whole paper on one screen.
import { ERRORS, OMISSION } from "../../properties/errata/grades.ts";
import { SECTIONS, sectionOf } from "../../properties/paper/claims.ts";
import { QUERY_TABLE } from "../../properties/paper/costs.ts";
import type { RunRecord } from "../engine/records/record.ts";
import { errataOf } from "./errata.ts";
import { checksOf, lowerBoundChecks, queryChecks } from "./evidence.ts";
import { claimOf, ledgerOf, type ClaimStatus, type LedgerRow } from "./ledger.ts";
import { strongerOf } from "./slack.ts";
import { columns, indent, plural } from "./text.ts";

const WORST_FIRST: ClaimStatus[] = [
  "failed",
  "refuted",
  "partial",
  "skipped",
  "corrected",
  "held",
  "assumed",
];

function countStatuses(statuses: readonly string[]): string {
  return WORST_FIRST.toReversed()
    .map((status) => ({ status, count: statuses.filter((one) => one === status).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => Number(b.status === "held") - Number(a.status === "held"))
    .map(({ status, count }) => `${count} ${status === "failed" ? "FAILED" : status}`)
    .join(", ");
}

/** Each section of chapters 4 and 5 is about one query of the table. */
function describeQuery(section: string, record: RunRecord): string {
  const row = QUERY_TABLE.find(({ lowerBound }) => claimOf(lowerBound)?.section.startsWith(`${section}.`));
  if (row === undefined || !section.includes(".")) return "";
  const [reduction] = lowerBoundChecks(row.lowerBound, record);
  const [structure] = queryChecks({ time: row.time, queries: [row.query] }, record);
  return `reduction ${reduction.extent}, structure ${structure.extent}`;
}

function sectionLines(rows: readonly LedgerRow[], record: RunRecord): string[] {
  const sections = SECTIONS.flatMap(([number, title]) => {
    const statuses = rows.filter(({ claim }) => sectionOf(claim) === number).map(({ status }) => status);
    return statuses.length === 0
      ? []
      : [[`§${number}`, title, countStatuses(statuses), describeQuery(number, record)]];
  });
  const others = record.properties.filter(({ labels }) => labels.length === 0).map(({ status }) => status);
  // A long count would push every line's sizes to the right, so only the lines with sizes align them.
  const width = Math.max(0, ...sections.map(([, , counts, sizes]) => (sizes === "" ? 0 : counts.length)));
  return columns([
    ...sections.map(([number, title, counts, sizes]) => [number, title, `${counts.padEnd(width)}  ${sizes}`]),
    ...(others.length === 0 ? [] : [["", "Built-in oracles", countStatuses(others)]]),
  ]);
}

function findingLines(record: RunRecord): string[] {
  const errors = errataOf(record, "error").map(({ id, labels }) => [
    "error",
    `§${claimOf(labels[0])?.section ?? ""}`,
    ERRORS[id] ?? "",
  ]);
  const typos = errataOf(record, "typo").length;
  const rows = [
    ...errors,
    ["omission", `§${OMISSION.section}`, OMISSION.summary],
    ...(typos === 0 ? [] : [["typos", "", `${typos}, with the intent plain in each`]]),
    ...strongerOf(record)
      .slice(0, 1)
      .map(({ claim, statement }) => ["stronger", `§${claim.section}`, statement]),
  ];
  return ["In the paper:", ...indent(columns(rows))];
}

function openLines(rows: readonly LedgerRow[], record: RunRecord): string[] {
  const open = rows.flatMap(({ claim }) =>
    checksOf(claim, record).flatMap(({ aspect, caveat }) => (caveat ? [{ aspect, caveat }] : [])),
  );
  const [times, spaces] = ["time", "space"].map((wanted) => open.filter(({ aspect }) => aspect === wanted));
  const assumed = rows.filter(({ status }) => status === "assumed").length;
  const lines = [
    assumed > 0 && `${plural(assumed, "cited lower bound")}, which no test can show`,
    times.length > 0 &&
      `${plural(times.length, "time bound")} that the checks cannot tell from the next slower one`,
    spaces.length > 0 &&
      `${plural(spaces.length, "space bound")} that a plain array meets at every size tried`,
  ].filter((line) => line !== false);
  return lines.length === 0 ? [] : ["Left open:", ...indent(lines)];
}

export function overviewLines(record: RunRecord): string[] {
  const rows = ledgerOf(record);
  return [
    ...sectionLines(rows, record),
    "",
    ...findingLines(record),
    ...openLines(rows, record),
    "For each claim and erratum, add --verbose or a pattern.",
  ];
}
