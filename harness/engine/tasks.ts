// The units of work. They are plain, validated data, so a local worker and a queue take the same ones.
import { z } from "zod";
import { FAILURE_KINDS } from "../../properties/toolkit/contract.ts";
import { statsSchema } from "./records/stats.ts";

const count = z.int().min(0);

export const differenceSchema = z.object({
  kind: z.enum(FAILURE_KINDS),
  site: z.string().optional(),
  message: z.string(),
  query: z.string().optional(),
  expected: z.string().optional(),
  actual: z.string().optional(),
  stderr: z.string().optional(),
});

/** A failure as first seen. */
const sightingSchema = z.object({
  case: count.optional(),
  input: z.unknown(),
  size: count,
  difference: differenceSchema,
  /** The input with those that came before it. */
  history: z.unknown().optional(),
});

const common = { property: z.string(), variant: z.record(z.string(), z.string()), seed: z.string() };

/** Runs the cases with the indices from, from + stride, … of a stream, and stops at a new failure. */
const searchSchema = z.object({
  ...common,
  type: z.literal("search"),
  stream: count.max(9),
  from: count,
  count: count.min(1),
  stride: count.min(1),
  /** Failures with these signatures are only counted. */
  known: z.array(z.string()),
  /** The digests of inputs that passed lately on any worker. */
  passed: z.array(count).optional(),
  /** Start no further case after this long. */
  sliceMs: z.number().optional(),
  donors: z.array(z.object({ tag: count, input: z.unknown() })),
});

export const taskSchema = z.discriminatedUnion("type", [
  searchSchema,
  z.object({
    ...common,
    type: z.literal("recheck"),
    input: z.unknown(),
    history: z.unknown().optional(),
    /** The failure to report, if the input has several. */
    signature: z.string().optional(),
  }),
  z.object({ ...common, type: z.literal("shrink"), sighting: sightingSchema }),
]);

const searchedSchema = z.object({
  stats: statsSchema,
  sighting: sightingSchema.optional(),
  /** The other new failures of the same case. */
  others: z.array(sightingSchema).optional(),
  passed: z.array(count).optional(),
});

const shrunkSchema = z.object({
  input: z.unknown(),
  size: count,
  difference: differenceSchema,
  attempts: count,
  /** False if the budget ran out first. */
  complete: z.boolean(),
  flaky: z.boolean(),
  dependsOnState: z.boolean(),
  hint: z.string().optional(),
});

export const RESULT_SCHEMAS = { search: searchedSchema, recheck: searchedSchema, shrink: shrunkSchema };

export type Task = z.infer<typeof taskSchema>;
export type SearchTask = z.infer<typeof searchSchema>;
export type ResultOf<T extends Task> = z.infer<(typeof RESULT_SCHEMAS)[T["type"]]>;
export type Searched = z.infer<typeof searchedSchema>;
export type Shrunk = z.infer<typeof shrunkSchema>;
export type Sighting = z.infer<typeof sightingSchema>;
export type Failure = z.infer<typeof differenceSchema>;
export type Donor = SearchTask["donors"][number];

export interface Executor {
  /** How many tasks to keep under way. */
  readonly slots: number;
  /** The size so far of each input that is being shrunk on this machine. */
  readonly shrinking?: ReadonlyMap<Task, number>;
  /** What the subjects had to say as they ended. It is whole once `close` is done. */
  readonly remarks?: ReadonlySet<string>;
  run<T extends Task>(task: T): Promise<ResultOf<T>>;
  /** The search is over: a batch that no worker has taken may be rejected with `Withdrawn`. */
  windDown(): void;
  /** Stops all work. Tasks under way are rejected with `Abandoned`. */
  close(): Promise<void>;
}

export class Abandoned extends Error {}
export class Withdrawn extends Error {}
