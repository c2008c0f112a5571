import { createHash } from "node:crypto";
import { signatureOf } from "../../../properties/toolkit/contract.ts";
import { UsageError } from "../../errors.ts";
import { compareCases } from "../planning/cases.ts";
import { sameJson } from "../json.ts";
import type { Counterexample, PropertyRecord, RunRecord } from "./record.ts";
import { addStats, emptyStats } from "./stats.ts";
import { CLASS_CHECK, judge, withClassCheck } from "./verdict.ts";

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** Of the shards' findings, the one that a single run would have reported: the first in case order. */
function firstOfEachFault(found: readonly Counterexample[]): Counterexample[] {
  const groups = groupBy(
    found,
    (one) => `${signatureOf(one)} ${String(one.flaky)} ${one.case === undefined ? String(one.file) : ""}`,
  );
  const firsts = groups.map((group) =>
    group.reduce((a, b) => (compareCases(a.case ?? 0, b.case ?? 0) <= 0 ? a : b)),
  );
  return firsts.sort((a, b) => signatureOf(a).localeCompare(signatureOf(b)));
}

/** Shards enumerate disjoint cases, so their counts add up. Separate runs repeat the same ones. */
function mergeProperty(parts: readonly PropertyRecord[], areShards: boolean): PropertyRecord {
  const stats = emptyStats();
  for (const part of parts) addStats(stats, part);
  const fullest = parts.reduce((a, b) => (b.enumerated > a.enumerated ? b : a));
  const all = parts.flatMap((part) => part.counterexamples);
  const distinct = groupBy(all, (one) => JSON.stringify([signatureOf(one), one.input])).map(
    ([first]) => first,
  );
  const repeats = areShards ? 0 : stats.enumerated - fullest.enumerated;
  const evidence = {
    ...fullest,
    ...stats,
    cases: stats.cases - repeats,
    enumerated: stats.enumerated - repeats,
    replayed: Math.max(...parts.map((part) => part.replayed)),
    counterexamples: areShards ? firstOfEachFault(all) : distinct,
  };
  // What one part knew for certain is not undone by the others.
  const settled =
    parts.find((part) => part.status === "failed" && part.reason !== undefined) ??
    (stats.cases === 0 && all.length === 0 ? parts[0] : undefined);
  const { status, reason } = settled ?? judge(evidence);
  return { ...evidence, status, reason };
}

function combine(records: readonly RunRecord[], areShards: boolean): RunRecord {
  const properties = groupBy(
    records.flatMap((record) => record.properties),
    ({ id }) => id,
  );
  const classes = groupBy(
    records.flatMap((record) => record.declaredClasses),
    (name) => name.join(),
  );
  return {
    ...records[0],
    id: createHash("sha256")
      .update(
        records
          .map(({ id }) => id)
          .sort()
          .join(),
      )
      .digest("hex")
      .slice(0, 12),
    command: "report",
    seed: [...new Set(records.map(({ seed }) => seed))].join(", "),
    startedAt: records.map(({ startedAt }) => startedAt).sort()[0],
    elapsedMs: Math.max(...records.map(({ elapsedMs }) => elapsedMs)),
    interrupted: records.some(({ interrupted }) => interrupted),
    warnings: [...new Set(records.flatMap(({ warnings }) => warnings))],
    declaredClasses: classes.map(([first]) => first),
    properties: properties.map((parts) => mergeProperty(parts, areShards)),
  };
}

const sharedSettings = ({ settings }: RunRecord): Record<string, unknown> => ({
  ...settings,
  shard: settings.shard?.count,
});

/** Why the other shards of the same seed are not of this one's campaign. */
function mismatchWith(own: RunRecord, all: readonly RunRecord[]): string {
  const mine = sharedSettings(own);
  const names = all
    .filter(({ seed, settings }) => seed === own.seed && settings.shard !== undefined)
    .map(sharedSettings)
    .flatMap((theirs) =>
      Object.keys({ ...mine, ...theirs }).filter((name) => !sameJson(mine[name], theirs[name])),
    );
  return names.length === 0
    ? ""
    : ` with the same settings: its shards differ in ${[...new Set(names)].join(", ")}`;
}

function mergeShards(shards: readonly RunRecord[], all: readonly RunRecord[]): RunRecord {
  const { shard, ...settings } = shards[0].settings;
  if (shard === undefined) return shards[0];
  const indices = shards.map((record) => record.settings.shard?.index);
  const twice = indices.find((index, k) => indices.indexOf(index) !== k);
  if (twice !== undefined)
    throw new UsageError(
      `two records are shard ${twice}/${shard.count} of seed ${shards[0].seed}: give only one`,
    );
  const missing = Array.from({ length: shard.count }, (_, k) => k + 1).filter(
    (index) => !indices.includes(index),
  );
  const merged = combine(shards, true);
  if (missing.length === 0)
    return withClassCheck({
      ...merged,
      settings,
      properties: merged.properties.filter(({ id }) => id !== CLASS_CHECK),
    });
  const warning = `seed ${merged.seed} has no record of shard ${missing.join(", ")} of ${shard.count}${mismatchWith(shards[0], all)}`;
  return { ...merged, settings, interrupted: true, warnings: [...merged.warnings, warning] };
}

/** Merges the shards of each campaign, and then the campaigns. A record given twice counts once. */
export function mergeRecords(records: readonly RunRecord[]): RunRecord {
  const distinct = groupBy(records, ({ id }) => id).map(([first]) => first);
  const campaignOf = (record: RunRecord): string =>
    record.settings.shard ? JSON.stringify([record.seed, sharedSettings(record)]) : record.id;
  const campaigns = groupBy(distinct, campaignOf).map((shards) => mergeShards(shards, distinct));
  return campaigns.length === 1 ? campaigns[0] : { ...combine(campaigns, false), settings: { patterns: [] } };
}
