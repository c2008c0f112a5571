import type { Counterexample, PropertyRecord, RunRecord } from "../engine/records/record.ts";
import { describeEvidence, describeRefutation, describeTotals, failureFacts, headline } from "./describe.ts";
import { describeAssumptions, describeClaimEvidence, errataOf, ledgerOf, placeInPaper } from "./ledger.ts";
import { columns, plural, printable } from "./text.ts";

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export function formatCounterexample(counterexample: Counterexample): string[] {
  return indent(columns(failureFacts(counterexample)));
}

function claimLines(record: RunRecord): string[] {
  const rows = ledgerOf(record)
    .filter(({ status }) => status !== "skipped")
    .map((row) => {
      const { claim, status } = row;
      const evidence = describeClaimEvidence(row);
      return [
        status === "failed" ? "FAILED" : status,
        `§${claim.section}`,
        claim.title,
        [evidence, describeAssumptions(claim)].filter(Boolean).join("; "),
      ];
    });
  return rows.length === 0 ? [] : ["Claims", ...indent(columns(rows)), ""];
}

function otherLines(properties: readonly PropertyRecord[]): string[] {
  const rows = properties.map((property) => [
    property.status === "failed" ? "FAILED" : property.status,
    printable(property.id),
    describeEvidence(property),
  ]);
  return rows.length === 0 ? [] : ["Implementations", ...indent(columns(rows)), ""];
}

function erratumLines(record: RunRecord): string[] {
  const lines = errataOf(record).flatMap((property) => {
    const correction = record.properties.find(({ id }) => id === property.erratum?.correction);
    const facts = [
      ["printed", printable(property.statement)],
      ...property.counterexamples
        .slice(0, 1)
        .map((counterexample) => ["fails on", describeRefutation(counterexample)]),
      ["corrected", `${printable(property.erratum?.corrected ?? "")} (${correction?.status ?? "not run"})`],
    ];
    return [`${placeInPaper(property)} (${printable(property.id)})`, ...indent(columns(facts))];
  });
  return lines.length === 0 ? [] : ["False as printed", ...indent(lines), ""];
}

function skippedLines(record: RunRecord): string[] {
  const skipped = record.properties.filter(({ status }) => status === "skipped");
  const lines = [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const ids = skipped.filter((property) => property.reason === reason).map(({ id }) => id);
    return printable(
      `${ids.length <= 3 ? ids.join(", ") : plural(ids.length, "property", "properties")}: ${reason ?? ""}`,
    );
  });
  return lines.length === 0 ? [] : ["Skipped", ...indent(lines), ""];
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
export function formatRun(record: RunRecord): string {
  const others = record.properties.filter(
    ({ labels, status }) => labels.length === 0 && status !== "skipped",
  );
  const overview =
    record.command === "replay"
      ? []
      : [...claimLines(record), ...otherLines(others), ...erratumLines(record)];
  return [
    ...overview,
    ...skippedLines(record),
    ...failureLines(record),
    `${headline(record)}. ${describeTotals(record)}`,
  ].join("\n");
}
