import type { RunRecord } from "../engine/records/record.ts";
import { countByStatus, skippedNearlyEverything } from "../engine/records/verdict.ts";
import { causeOf } from "../errors.ts";
import { saveRecord, writeReports } from "../report/files.ts";
import { formatRun } from "../report/terminal.ts";
import type { RunOptions } from "./options.ts";
import { EXIT, print, printJson, tell } from "./output.ts";

/** Prints the run and writes its files. Returns false if they could not be written. */
export async function publish(
  record: RunRecord,
  { reports, json, verbose }: Pick<RunOptions, "reports" | "json" | "verbose">,
): Promise<boolean> {
  if (json) printJson(record);
  else print(formatRun(record, verbose));
  try {
    saveRecord(reports, record);
    // A replay would overwrite the page of the run that it came from.
    if (record.command !== "replay") tell(`report: ${await writeReports(reports, record)}`);
    return true;
  } catch (error) {
    tell(`cannot write to ${reports}: ${causeOf(error)}`);
    return false;
  }
}

export function exitStatusOf(record: RunRecord, healthy: boolean): number {
  if (countByStatus(record).failed > 0) return EXIT.failed;
  return healthy && !skippedNearlyEverything(record) ? EXIT.ok : EXIT.usage;
}
