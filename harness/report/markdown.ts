import type { RunRecord } from "../engine/records/record.ts";
import { describeEvidence, describeTotals, headline, outlookOf } from "./describe.ts";
import { describeInput } from "./inputs.ts";
import { ERRATA_GROUPS, errataOf } from "./errata.ts";
import { placeInPaper } from "./ledger.ts";
import { failureLines } from "./terminal.ts";
import { printable } from "./text.ts";

/** GitHub drops a job summary of more than a megabyte. */
const MOST_FAILURE_LINES = 600;

/** Escapes all that Markdown or GitHub would act on: markup, links, mentions, formulas. */
function plain(text: string): string {
  return printable(text).replace(
    /[\\`*_[\]<>|~&$#@!]|:(?=\S)|(?<=www)\./g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

function fenced(lines: readonly string[]): string[] {
  const longest = (lines.join("\n").match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return [`${fence}text`, ...lines, fence, ""];
}

function folded(title: string, header: readonly string[], rows: readonly string[][]): string[] {
  if (rows.length === 0) return [];
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [
    `<details><summary>${title} (${rows.length})</summary>`,
    "",
    line(header),
    line(header.map(() => "---")),
    ...rows.map((row) => line(row.map(plain))),
    "",
    "</details>",
    "",
  ];
}

export function formatMarkdown(record: RunRecord): string {
  const failures = failureLines(record);
  const shown =
    failures.length > MOST_FAILURE_LINES
      ? [...failures.slice(0, MOST_FAILURE_LINES), "… the HTML report has the rest"]
      : failures;
  return [
    `## ${{ good: "✅", bad: "❌", incomplete: "⚠️" }[outlookOf(record)]} suffixcheck: ${headline(record)}`,
    "",
    plain(describeTotals(record)),
    "",
    ...record.warnings.flatMap((warning) => [`Warning: ${plain(warning)}`, ""]),
    ...(shown.length > 0 ? fenced(shown) : []),
    ...ERRATA_GROUPS.flatMap(({ title, grades }) =>
      folded(
        title,
        ["where", "printed", "fails on", "corrected"],
        errataOf(record, ...grades).map((property) => [
          placeInPaper(property),
          property.statement,
          describeInput(property.counterexamples.at(0)?.input),
          property.erratum?.corrected ?? "",
        ]),
      ),
    ),
    ...folded(
      "Properties",
      ["property", "status", "evidence"],
      record.properties.map((property) => [property.id, property.status, describeEvidence(property)]),
    ),
  ].join("\n");
}
