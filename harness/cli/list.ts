import { GRADE_NAMES, gradeOf } from "../../properties/errata/grades.ts";
import { CLAIMS } from "../../properties/paper/claims.ts";
import type { Property } from "../../properties/toolkit/contract.ts";
import { openCatalogue } from "../catalogue.ts";
import { describeAssumptions } from "../report/ledger.ts";
import { EXIT, print, printJson } from "./output.ts";
import { selectProperties } from "./workbench.ts";

const line = ({ id, statement, erratum }: Property): string =>
  `    ${id}: ${erratum ? `(${GRADE_NAMES[gradeOf(id)]}) ` : ""}${statement}`;

export function list(patterns: string[], { json }: { json?: boolean }): number {
  const properties = selectProperties(openCatalogue({}, {}).properties, patterns);
  const rows = CLAIMS.map((claim) => ({
    claim,
    own: properties.filter(({ labels }) => labels.includes(claim.label)),
  })).filter(({ own }) => own.length > 0 || patterns.length === 0);
  if (json) {
    printJson({
      claims: rows.map(({ claim, own }) => ({ ...claim, properties: own.map(({ id }) => id) })),
      properties: properties.map(({ id, statement, labels, erratum }) => ({
        id,
        statement,
        labels,
        erratum: erratum && { ...erratum, grade: gradeOf(id) },
      })),
    });
    return EXIT.ok;
  }
  for (const { claim, own } of rows) {
    const assumptions = describeAssumptions(claim);
    print(
      [
        `§${claim.section} ${claim.title} [${claim.label}], ${claim.kind.toLowerCase()}${claim.assumed ? " assumed:" : ""}${assumptions && ` (${assumptions})`}`,
        ...own.map(line),
      ].join("\n"),
    );
  }
  const others = properties.filter(({ labels }) => labels.length === 0);
  if (others.length > 0) print(["The built-in oracles", ...others.map(line)].join("\n"));
  return EXIT.ok;
}
