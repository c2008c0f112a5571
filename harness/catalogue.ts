// The catalogue that the command line hands to the engine. Every worker opens its own from the same options.
import { createHash } from "node:crypto";
import { z } from "zod";
import { startTarget } from "../oracles/external/process-session.ts";
import { TargetUnavailable, type Session } from "../oracles/external/session.ts";
import { formatSettings, type TargetSettings } from "../oracles/external/settings.ts";
import { ORACLE_KINDS } from "../oracles/kinds.ts";
import type { Text } from "../oracles/text.ts";
import { paperProperties } from "../properties/catalogue.ts";
import type { Catalogue, Property, Variant } from "../properties/toolkit/contract.ts";
import { standardKit } from "../properties/toolkit/kit.ts";
import { LONG_SWEEP } from "../properties/structures/growth.ts";
import { targetProperties } from "../properties/target/properties.ts";
import { Subject } from "../properties/target/subject.ts";
import type { ToolSpec } from "./check/tool/meet.ts";
import { SLOW_TEXTS_SKIPPED, ToolSession } from "./check/tool/session.ts";
import { UsageError } from "./errors.ts";
import { VERSIONS } from "./engine/records/record.ts";

export const CATALOGUE_MODULE = import.meta.url;

interface ProcessSpec {
  readonly argv: readonly string[];
  readonly settings: TargetSettings;
  readonly startTimeoutMs: number;
}

export type MetTarget = ProcessSpec | ToolSpec;

/** With the longest text that this machine can check. */
export type TargetSpec = MetTarget & { readonly longest: number };

/** These come from this process's own command line, and never from a file or a queue. */
export interface CatalogueOptions {
  readonly target?: TargetSpec;
  readonly ownText?: Text;
}

const variantSchema = z.strictObject({
  oracle: z.enum(ORACLE_KINDS).optional(),
  sweep: z.literal("long").optional(),
});

async function restart(target: TargetSpec, remarks: Set<string>): Promise<Session> {
  if ("tool" in target) {
    const { tool, layouts, settings, lenientFromMs: fromMs } = target;
    const onSkip = (): unknown => remarks.add(SLOW_TEXTS_SKIPPED);
    return new ToolSession(tool, layouts, settings, fromMs === undefined ? undefined : { fromMs, onSkip });
  }
  const { argv, settings, startTimeoutMs } = target;
  const started = await startTarget(argv, startTimeoutMs);
  if (formatSettings(started.settings) === formatSettings(settings)) return started.session;
  started.session.close();
  throw new TargetUnavailable(
    `the target changed its ready line during the run, to ${formatSettings(started.settings)}`,
  );
}

function fingerprintOf(properties: readonly Property[], subject: string): string {
  const digest = createHash("sha256")
    .update(properties.map(({ id }) => id).join())
    .digest("hex")
    .slice(0, 8);
  return `suffixcheck ${VERSIONS.suffixcheck}, fast-check ${VERSIONS.fastCheck}, properties ${digest}, ${subject}`;
}

export function openCatalogue({ target, ownText }: CatalogueOptions, variant: Variant): Catalogue {
  const parsed = variantSchema.safeParse(variant);
  if (!parsed.success) throw new UsageError(`unknown options ${JSON.stringify(variant)}`);
  if (target === undefined) {
    const properties = paperProperties({
      kit: standardKit(parsed.data.oracle),
      ownText,
      sweepTo: parsed.data.sweep && LONG_SWEEP,
    });
    return { properties, fingerprint: fingerprintOf(properties, "no target"), close: () => undefined };
  }
  const remarks = new Set<string>();
  const subject = new Subject(target.settings, () => restart(target, remarks), target.longest);
  const properties = targetProperties(subject, ownText);
  return {
    properties,
    fingerprint: fingerprintOf(
      properties,
      `target ${formatSettings(target.settings)}${"tool" in target ? `, ${target.tool.input} input` : ""}`,
    ),
    finish: async () => [...(await subject.finish()), ...remarks],
    close: () => subject.restart(),
  };
}
