// The run record: format 1. Fields may be added, but none removed or changed in meaning.
import fc from "fast-check";
import { z } from "zod";
import { PACKAGE_VERSION } from "../../installation.ts";
import { statsSchema } from "./stats.ts";
import { differenceSchema } from "../tasks.ts";

export const RECORD_FORMAT = 1;

const count = z.int().min(0);

/** Cases are the same for the same seed only under the same suffixcheck and fast-check. */
export const VERSIONS = {
  suffixcheck: PACKAGE_VERSION,
  fastCheck: fc.__version,
  node: process.versions.node,
};

export const versionsSchema = z.object({ suffixcheck: z.string(), fastCheck: z.string(), node: z.string() });

const counterexampleSchema = differenceSchema.extend({
  input: z.unknown(),
  size: count,
  /** The corpus entry for this fault. Absent if the corpus could not be written. */
  file: z.string().optional(),
  /** The arguments that reproduce it. */
  replay: z.array(z.string()),
  case: count.optional(),
  /** False if shrinking was interrupted, ran out of budget, or could not start. */
  shrunk: z.boolean(),
  flaky: z.boolean(),
  dependsOnState: z.boolean(),
  hint: z.string().optional(),
  foundAfterMs: z.number(),
});

const propertySchema = statsSchema.extend({
  id: z.string(),
  statement: z.string(),
  labels: z.array(z.string()),
  status: z.enum(["held", "refuted", "failed", "skipped"]),
  /** Why it was skipped, or why it failed without a counterexample. */
  reason: z.string().optional(),
  erratum: z.object({ corrected: z.string(), correction: z.string() }).optional(),
  /** The enumeration. It was exhausted if `enumerated` equals its count. */
  exhaustive: z.object({ covers: z.string(), count }).optional(),
  /** Corpus entries that were run again. Outside `replay` they are not among the cases. */
  replayed: count,
  counterexamples: z.array(counterexampleSchema),
});

export const recordSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  id: z.string(),
  command: z.enum(["verify", "fuzz", "replay", "report"]),
  seed: z.string(),
  startedAt: z.string(),
  elapsedMs: z.number(),
  versions: versionsSchema,
  settings: z.object({
    patterns: z.array(z.string()),
    oracle: z.string().optional(),
    subject: z.string().optional(),
    cases: count.optional(),
    timeMs: z.number().optional(),
    shard: z.object({ index: count, count }).optional(),
  }),
  /** Stopped by a signal or an error, or still going when this was written. */
  interrupted: z.boolean(),
  warnings: z.array(z.string()),
  /** The classes of input that the generators say they make, as histogram and bucket. */
  declaredClasses: z.array(z.tuple([z.string(), z.string()])),
  properties: z.array(propertySchema),
});

export type RunRecord = z.infer<typeof recordSchema>;
export type PropertyRecord = z.infer<typeof propertySchema>;
export type Counterexample = z.infer<typeof counterexampleSchema>;
export type Status = PropertyRecord["status"];
