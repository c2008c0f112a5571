import type { Counterexample, PropertyRecord, RunRecord } from "../../engine/records/record.ts";
import { failureFacts } from "../describe.ts";
import { placeInPaper } from "../ledger.ts";
import { commandLine, printableLines } from "../text.ts";
import { badge, markup, Markup, section } from "./markup.ts";
import { suffixTable } from "./suffix-table.ts";

/** One fault in a shared part fails many properties, so only the first few are unfolded. */
const UNFOLDED = 3;

function counterexampleCard(counterexample: Counterexample, subject: string | undefined): Markup {
  const { query, expected, actual, stderr, replay, kind } = counterexample;
  const facts = failureFacts({ ...counterexample, stderr: undefined }).filter(
    ([label]) => label !== "replay" && (label !== kind || query === undefined),
  );
  const command = commandLine(replay);
  return markup`<dl>${facts.map(([label, value]) => markup`<dt>${label}</dt><dd>${label === "note" || label === "hint" ? value : markup`<code>${value}</code>`}</dd>`)}</dl>
${query !== undefined && markup`<div class="versus"><div><span>query</span><code>${query}</code></div><div><span>expected</span><code>${expected}</code></div><div class="actual"><span>actual</span><code>${actual}</code></div></div>`}
<div class="command"><code>${command}</code><button type="button" hidden>Copy</button></div>
${stderr !== undefined && markup`<p class="quiet">stderr:</p><pre>${printableLines(stderr).map((line) => [line, new Markup("\n")])}</pre>`}
${suffixTable(counterexample, subject)}`;
}

function failureCard(property: PropertyRecord, record: RunRecord, unfolded: boolean): Markup {
  const { id, statement, reason, counterexamples } = property;
  const subject = id.startsWith("target/") ? record.settings.subject : undefined;
  return markup`<details class="card failure" ${unfolded && "open"}><summary>${badge("failed")} <code>${id}</code> <span class="quiet">${placeInPaper(property)}</span></summary>
<p>${statement}</p>${reason !== undefined && markup`<p><strong>${reason}</strong></p>`}${counterexamples.map((one) => counterexampleCard(one, subject))}</details>`;
}

export function failuresSection(record: RunRecord): Markup | undefined {
  const failed = record.properties.filter(({ status }) => status === "failed");
  const isRepeat = ({ counterexamples }: PropertyRecord, k: number): boolean =>
    counterexamples.length > 0 &&
    counterexamples.every(
      ({ file }) =>
        file !== undefined &&
        failed.slice(0, k).some((other) => other.counterexamples.some((one) => one.file === file)),
    );
  if (failed.length === 0) return undefined;
  return section(
    "failures",
    "Failures",
    failed.map((property, k) => failureCard(property, record, k < UNFOLDED && !isRepeat(property, k))),
  );
}
