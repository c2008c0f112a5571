// The words in which every format tells of inputs, evidence and failures.
import type { Counterexample, PropertyRecord, RunRecord } from "../engine/records/record.ts";
import {
  countByStatus,
  isExhausted,
  skippedNearlyEverything,
  totalStats,
} from "../engine/records/verdict.ts";
import { countErrata } from "./errata.ts";
import { describeInput } from "./inputs.ts";
import { commandLine, formatCount, formatDuration, plural, printable, printableLines } from "./text.ts";

/** For an erratum, what was expected is what the paper says. */
export function describeRefutation({ input, query, expected, actual, message }: Counterexample): string {
  const compared = `${String(query)} is ${String(actual)}, where the paper has ${String(expected)}`;
  const found = query === undefined ? message : expected === "true" ? `"${query}" is false` : compared;
  return `${describeInput(input)}: ${printable(found)}`;
}

/** How hard a property was tried. */
export function describeEvidence(property: PropertyRecord): string {
  const { status, reason, exhaustive, enumerated, cases, largest, replayed } = property;
  if (cases === 0 || (status !== "held" && reason !== undefined))
    return printable(reason ?? (replayed > 0 ? `${replayed} replayed` : "checked over the whole campaign"));
  if (status === "refuted") return `a counterexample among ${plural(cases, "case")}`;
  if (status !== "held") return `failed on ${formatCount(property.failingCases)} of ${plural(cases, "case")}`;
  const parts = [];
  if (exhaustive && isExhausted(property))
    parts.push(
      exhaustive.count > 8 && property.points.length === 0 ? `all ${exhaustive.covers}` : exhaustive.covers,
    );
  else if (enumerated > 0) parts.push(plural(enumerated, "enumerated case"));
  if (cases > enumerated)
    parts.push(plural(cases - enumerated, cases === replayed ? "saved case" : "random case"));
  if (property.skippedCases) parts.push(`${formatCount(property.skippedCases)} of all these skipped`);
  if (property.repeatedCases) parts.push(`${plural(property.repeatedCases, "repeat")} not sent again`);
  const unit = property.reach?.find(({ size }) => size === largest)?.unit ?? "n";
  if (largest > 1) parts.push(`largest ${unit} = ${formatCount(largest)}`);
  return printable(parts.join(", "));
}

function caveats({ flaky, dependsOnState, shrunk }: Counterexample): string[] {
  if (flaky) return ["flaky: it did not fail again in the same way, so it is kept as first seen"];
  return [
    ...(dependsOnState ? ["depends on state: it fails only after the earlier texts"] : []),
    ...(shrunk ? [] : ["shrinking did not finish, so a smaller input may exist"]),
  ];
}

/** A counterexample as labelled lines, ready to print. */
export function failureFacts(counterexample: Counterexample): [label: string, value: string][] {
  const { input, kind, message, hint, stderr, file, replay } = counterexample;
  return [
    ["input", describeInput(input)],
    [kind, printable(message)],
    ...caveats(counterexample).map((caveat): [string, string] => ["note", caveat]),
    ...(hint === undefined ? [] : [["hint", printable(hint)] as [string, string]]),
    ...(stderr === undefined
      ? []
      : printableLines(stderr)
          .slice(-12)
          .map((line, k): [string, string] => [k === 0 ? "stderr" : "", line])),
    ["saved", file === undefined ? "not saved" : printable(file)],
    ["replay", commandLine(replay)],
  ];
}

export function outlookOf(record: RunRecord): "good" | "bad" | "incomplete" {
  const { failed, held, refuted } = countByStatus(record);
  if (failed > 0) return "bad";
  return record.interrupted || held + refuted === 0 || skippedNearlyEverything(record)
    ? "incomplete"
    : "good";
}

export function headline(record: RunRecord): string {
  const outlook = outlookOf(record);
  if (outlook === "bad") return `${plural(countByStatus(record).failed, "property", "properties")} failed`;
  if (outlook === "good") return "Nothing failed";
  if (skippedNearlyEverything(record)) return "Incomplete: the target skipped nearly every text";
  return record.interrupted ? "Incomplete: nothing failed in the part that ran" : "Nothing was checked";
}

export function describeTotals(record: RunRecord): string {
  const { held, failed, skipped } = countByStatus(record);
  const errata = countErrata(record);
  const cases = plural(totalStats(record).cases, "case");
  return `${held} held, ${failed} failed, ${skipped} skipped; ${errata && `${errata} reproduced; `}${cases} in ${formatDuration(record.elapsedMs)}; seed ${printable(record.seed)}`;
}
