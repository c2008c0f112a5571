import { mergeRecords } from "../engine/records/merge.ts";
import { readRecords } from "../report/files.ts";
import { tell } from "./output.ts";
import { exitStatusOf, publish } from "./publish.ts";

export async function report(
  paths: string[],
  given: { reports: string; json?: boolean; verbose?: boolean },
): Promise<number> {
  const merged = mergeRecords(readRecords(paths));
  for (const warning of merged.warnings) tell(`warning: ${warning}`);
  // A missing or interrupted shard must not make a green night.
  return exitStatusOf(
    merged,
    (await publish({ ...merged, command: "report" }, given)) && !merged.interrupted,
  );
}
