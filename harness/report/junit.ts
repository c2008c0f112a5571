import { createRequire } from "node:module";
import type { Builder } from "junit-report-builder";
import type { RunRecord } from "../engine/records/record.ts";
import { describeEvidence } from "./describe.ts";
import { formatCounterexample } from "./terminal.ts";
import { printable } from "./text.ts";

// A CommonJS package whose types describe a default export that it does not have.
const junit = createRequire(import.meta.url)("junit-report-builder") as Builder;

/** A test case for each property. An erratum that is refuted passes. */
export function formatJunit(record: RunRecord): string {
  const builder = junit.newBuilder();
  const suite = builder
    .testSuite()
    .name("suffixcheck")
    .time(record.elapsedMs / 1000)
    .timestamp(printable(record.startedAt));
  suite.property("seed", printable(record.seed));
  for (const property of record.properties) {
    const { id, status, counterexamples, reason } = property;
    const test = suite
      .testCase()
      .className(printable(id.split("/")[0]))
      .name(printable(id))
      .time(property.elapsedMs / 1000);
    const details = counterexamples.flatMap(formatCounterexample);
    // The builder puts these in CDATA, which "]]>" would end.
    const body = (lines: string[]): string => lines.join("\n").replaceAll("]]>", "]]\\x3e");
    if (status === "skipped") test.skipped();
    if (status === "failed")
      test
        .failure(printable(reason ?? counterexamples.at(0)?.message ?? ""), counterexamples.at(0)?.kind)
        .stacktrace(body(details));
    test.standardOutput(
      body([`${status}: ${describeEvidence(property)}`, ...(status === "refuted" ? details : [])]),
    );
  }
  if (record.interrupted)
    suite
      .testCase()
      .className("campaign")
      .name("campaign/completed")
      .error("the run stopped early, or a shard is missing");
  // The schema of Jenkins's xUnit plugin allows this count on a suite, but not on the root.
  return builder.build().replace(/(<testsuites[^>]*) skipped="\d+"/, "$1");
}
