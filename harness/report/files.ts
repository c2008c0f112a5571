import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { RECORD_FORMAT, recordSchema, type RunRecord } from "../engine/records/record.ts";
import { UsageError } from "../errors.ts";
import { formatJson, readVersioned } from "../files/json-file.ts";
import { writeWhole } from "../files/write-whole.ts";
import { formatCsv } from "./csv.ts";
import { formatJunit } from "./junit.ts";
import { formatMarkdown } from "./markdown.ts";

const RECORD = {
  what: "run record",
  format: RECORD_FORMAT,
  schema: recordSchema,
  megabytes: 256,
  values: Infinity,
};

/** The two coverage scripts write these, relative to the reports. */
const COVERAGE_PAGES = [
  { title: "Coverage of the oracles and gadgets by fuzzing alone", href: "fuzz-coverage/index.html" },
  { title: "Coverage by the tests", href: "coverage/index.html" },
];

/** Only searches are named run-…, so that `report FOLDER` counts no replay and no earlier merge. */
export function saveRecord(directory: string, record: RunRecord): void {
  const prefix = record.command === "verify" || record.command === "fuzz" ? "run" : record.command;
  const name = `${prefix}-${record.startedAt.replace(/\.\d+/, "").replace(/\W/g, "")}-${record.id.replace(/\W/g, "")}.json`;
  writeWhole(join(directory, name), formatJson(record));
}

export function readRecords(paths: readonly string[]): RunRecord[] {
  const files = paths.flatMap((path) => {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
    const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) =>
      /(^|[/\\])run-[^/\\]*\.json$/.test(name),
    );
    if (names.length === 0) throw new UsageError(`there is no run record in ${path}`);
    return names.sort().map((name) => join(path, name));
  });
  return files.map((file) => readVersioned(file, RECORD));
}

/** The plotting library takes a second to load, so it is not loaded at start-up. */
export function loadPageRenderer(): Promise<typeof import("./html/page.ts")> {
  return import("./html/page.ts");
}

/** Renders a record in every format, and returns the path of the page. */
export async function writeReports(directory: string, record: RunRecord): Promise<string> {
  const { formatPage } = await loadPageRenderer();
  const links = COVERAGE_PAGES.filter(({ href }) => existsSync(join(directory, href)));
  const files = {
    "index.html": formatPage(record, links),
    "junit.xml": formatJunit(record),
    "summary.md": formatMarkdown(record),
    "sweeps.csv": formatCsv(record),
  };
  for (const [name, content] of Object.entries(files)) writeWhole(join(directory, name), content);
  return join(directory, "index.html");
}
