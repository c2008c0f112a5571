import { countsAgainstPaper, GRADE_NAMES, gradeOf, OMISSION } from "../../properties/errata/grades.ts";
import type { Counterexample, PropertyRecord, RunRecord } from "../engine/records/record.ts";
import { describeEvidence, describeRefutation, describeTotals, failureFacts, headline } from "./describe.ts";
import { correctionOf, ERRATA_GROUPS, errataOf } from "./errata.ts";
import { describeClaimEvidence, kindAndSection, ledgerOf, placeInPaper } from "./ledger.ts";
import { overviewLines } from "./overview.ts";
import { looseBoundsOf, strongerOf } from "./slack.ts";
import { columns, indent, plural, printable } from "./text.ts";

const titled = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [title, ...indent(lines), ""];

export function formatCounterexample(counterexample: Counterexample): string[] {
  return indent(columns(failureFacts(counterexample)));
}

function claimLines(record: RunRecord): string[] {
  const rows = ledgerOf(record)
    .filter(({ status }) => status !== "skipped")
    .map((row) => {
      const { claim, status } = row;
      const evidence = describeClaimEvidence(row, record);
      return [
        status === "failed" ? "FAILED" : status,
        `§${claim.section}`,
        claim.kind,
        claim.title,
        evidence,
      ];
    });
  return titled("Claims", columns(rows));
}

function otherLines(properties: readonly PropertyRecord[]): string[] {
  const rows = properties.map((property) => [
    property.status === "failed" ? "FAILED" : property.status,
    printable(property.id),
    describeEvidence(property),
  ]);
  return titled("Implementations", columns(rows));
}

function erratumLines(property: PropertyRecord, record: RunRecord): string[] {
  const { id, statement, counterexamples, erratum } = property;
  const facts = [
    ["printed", printable(statement)],
    ...counterexamples.slice(0, 1).map((counterexample) => ["fails on", describeRefutation(counterexample)]),
    [
      countsAgainstPaper(id) ? "corrected" : "read as",
      `${printable(erratum?.corrected ?? "")} (${correctionOf(property, record)?.status ?? "not run"})`,
    ],
  ];
  const heading = `${placeInPaper(property)} (${printable(id)}, ${GRADE_NAMES[gradeOf(id)]})`;
  return [heading, ...indent(columns(facts))];
}

function detailLines(record: RunRecord): string[] {
  const others = record.properties.filter(
    ({ labels, status }) => labels.length === 0 && status !== "skipped",
  );
  const restsOnModel = ledgerOf(record).some(({ status }) => status === "assumed");
  return [
    ...claimLines(record),
    ...otherLines(others),
    ...ERRATA_GROUPS.flatMap(({ title, grades }) =>
      titled(
        title,
        errataOf(record, ...grades).flatMap((property) => erratumLines(property, record)),
      ),
    ),
    ...titled(
      "An omission, found by reading",
      restsOnModel ? [`§${OMISSION.section}: ${OMISSION.summary}`] : [],
    ),
    ...titled(
      "Stronger than printed",
      strongerOf(record).map(({ claim, statement }) => `${kindAndSection(claim)}: ${statement}`),
    ),
    ...titled("Measurements that fall behind their bounds", columns(looseBoundsOf(record))),
  ];
}

function skippedLines(record: RunRecord): string[] {
  const skipped = record.properties.filter(({ status }) => status === "skipped");
  const lines = [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const ids = skipped.filter((property) => property.reason === reason).map(({ id }) => id);
    return printable(
      `${ids.length <= 3 ? ids.join(", ") : plural(ids.length, "property", "properties")}: ${reason ?? ""}`,
    );
  });
  return titled("Skipped", lines);
}

export function failureLines(record: RunRecord): string[] {
  const shown = new Set<string | undefined>();
  return record.properties
    .filter(({ status }) => status === "failed")
    .flatMap(({ id, statement, reason, counterexamples }) => [
      printable(`FAILED ${id}: ${statement}`),
      ...(reason === undefined ? [] : [`  ${printable(reason)}`]),
      ...counterexamples.flatMap((counterexample) => {
        const repeated = counterexample.file !== undefined && shown.has(counterexample.file);
        shown.add(counterexample.file);
        return repeated
          ? [`  the same fault as above: ${printable(counterexample.file ?? "")}`]
          : formatCounterexample(counterexample);
      }),
      "",
    ]);
}

/** Failures come last, where the eye is when the command ends. */
export function formatRun(record: RunRecord, verbose = false): string {
  const isWholePaper = record.settings.patterns.length === 0 && ledgerOf(record).length > 0;
  const body = isWholePaper && !verbose ? overviewLines : detailLines;
  return [
    ...(record.command === "replay" ? [] : body(record)),
    ...skippedLines(record),
    ...failureLines(record),
    `${headline(record)}. ${describeTotals(record)}`,
  ].join("\n");
}
