// npm run coverage:check: holds each folder to its share of the last coverage run.
import { readFileSync } from "node:fs";
import { relative } from "node:path";

type Kind = "lines" | "branches";
type Summary = Record<string, Record<Kind, { total: number; covered: number }>>;

const STRICT = { lines: 98, branches: 95 };
const GATES: Record<string, Partial<Record<Kind, number>>> = {
  oracles: STRICT,
  gadgets: STRICT,
  properties: STRICT,
  harness: { lines: 90 },
};

const summary = JSON.parse(readFileSync("reports/coverage/coverage-summary.json", "utf8")) as Summary;

for (const [folder, gate] of Object.entries(GATES)) {
  const files = Object.entries(summary).filter(([file]) => relative(".", file).startsWith(`${folder}/`));
  for (const [kind, least] of Object.entries(gate) as [Kind, number][]) {
    const count = (field: "total" | "covered"): number =>
      files.reduce((sum, [, file]) => sum + file[kind][field], 0);
    const percent = (100 * count("covered")) / count("total");
    console.log(
      `${folder}: ${percent.toFixed(2)}% of ${kind}, ${percent >= least ? "at least" : "BELOW"} ${least}%`,
    );
    if (!(percent >= least)) process.exitCode = 1;
  }
}
