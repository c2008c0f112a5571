// What a batch of cases measured. Its size does not grow with the number of cases.
import { z } from "zod";
import { ASPECTS, type Observer, type Reach, type SweepPoint } from "../../../properties/toolkit/contract.ts";
import { toJson } from "../json.ts";

/** A larger input is left out of the record. Its case number still regenerates it. */
const LARGEST_KEPT_INPUT = 2048;

const count = z.int().min(0);

const tightestSchema = z.object({
  measured: z.number(),
  limit: z.number(),
  size: count,
  seed: z.string(),
  case: count.optional(),
  input: z.unknown().optional(),
});

const reachSchema = z.object({
  aspect: z.enum(ASPECTS),
  unit: z.string(),
  size: count,
  about: z.string().optional(),
  sharp: z.boolean().optional(),
});

export const statsSchema = z.object({
  cases: count,
  failingCases: count,
  /** How many of the cases could not be put to a target, and how many it was spared because it had passed them. */
  skippedCases: count.optional(),
  repeatedCases: count.optional(),
  /** How many of the cases came from the enumeration. */
  enumerated: count,
  largest: count,
  elapsedMs: z.number(),
  tallies: z.record(z.string(), z.record(z.string(), count)),
  /** For each bound, the input with the highest measured ÷ limit. */
  tightest: z.record(z.string(), tightestSchema),
  points: z.array(
    z.object({
      family: z.string(),
      quantity: z.string(),
      n: z.number(),
      x: z.number(),
      measured: z.number(),
      bound: z.number(),
    }),
  ),
  /** The largest size for each sort of evidence. Release 0.1.0 did not record it. */
  reach: z.array(reachSchema).optional(),
});

export type Stats = z.infer<typeof statsSchema>;
export type Tightest = z.infer<typeof tightestSchema>;

export function emptyStats(): Stats {
  return {
    cases: 0,
    failingCases: 0,
    enumerated: 0,
    largest: 0,
    elapsedMs: 0,
    tallies: {},
    tightest: {},
    points: [],
  };
}

/** Of equal ratios the larger input says more. The order is total, so merging gives one result in any order. */
function isTighter(a: Tightest, b: Tightest | undefined): boolean {
  return (
    b === undefined ||
    (a.measured / a.limit - b.measured / b.limit || a.size - b.size || (b.case ?? 0) - (a.case ?? 0)) > 0
  );
}

function addTally(stats: Stats, histogram: string, bucket: string, amount: number): void {
  const buckets: Partial<Record<string, number>> = (stats.tallies[histogram] ??= {});
  buckets[bucket] = (buckets[bucket] ?? 0) + amount;
}

const pointKey = ({ family, quantity, n }: SweepPoint): string => `${family} ${quantity} ${n}`;

function addReach(stats: Stats, reach: Reach): void {
  const all = (stats.reach ??= []);
  const { aspect, unit, about, sharp } = reach;
  const known = all.find(
    (one) => one.aspect === aspect && one.about === about && one.unit === unit && one.sharp === sharp,
  );
  if (known) known.size = Math.max(known.size, reach.size);
  else all.push({ ...reach });
}

const reachKey = ({ aspect, about, unit, sharp }: Reach): string => [aspect, about, unit, sharp].join();

/** Adds `more` into `total`. */
export function addStats(total: Stats, more: Stats): void {
  total.cases += more.cases;
  total.failingCases += more.failingCases;
  for (const name of ["skippedCases", "repeatedCases"] as const)
    if (more[name]) total[name] = (total[name] ?? 0) + more[name];
  total.enumerated += more.enumerated;
  total.largest = Math.max(total.largest, more.largest);
  total.elapsedMs += more.elapsedMs;
  for (const [histogram, buckets] of Object.entries(more.tallies)) {
    for (const [bucket, amount] of Object.entries(buckets)) addTally(total, histogram, bucket, amount);
  }
  for (const [name, tightest] of Object.entries(more.tightest))
    if (isTighter(tightest, total.tightest[name])) total.tightest[name] = tightest;
  for (const reach of more.reach ?? []) addReach(total, reach);
  total.reach?.sort((a, b) => reachKey(a).localeCompare(reachKey(b)));
  if (more.points.length === 0) return;
  const points = new Map([...total.points, ...more.points].map((point) => [pointKey(point), point]));
  total.points = [...points.values()].sort((a, b) => a.family.localeCompare(b.family) || a.n - b.n);
}

/** Collects the observations of one batch. */
export class Recorder implements Observer {
  readonly stats = emptyStats();
  private largestBefore = 0;
  private readonly started = performance.now();
  private current: Pick<Tightest, "size" | "case" | "input"> = { size: 0 };

  constructor(private readonly seed: string) {}

  beginCase(input: unknown, size: number, caseNumber: number | undefined): void {
    this.stats.cases++;
    this.largestBefore = this.stats.largest;
    this.length(size);
    this.current = { size, case: caseNumber, input: size <= LARGEST_KEPT_INPUT ? input : undefined };
  }

  length(n: number): void {
    this.stats.largest = Math.max(this.stats.largest, n);
  }

  skip(): void {
    this.stats.skippedCases = (this.stats.skippedCases ?? 0) + 1;
    this.stats.largest = this.largestBefore;
  }

  repeat(): void {
    this.stats.repeatedCases = (this.stats.repeatedCases ?? 0) + 1;
  }

  tally(histogram: string, bucket: string): void {
    addTally(this.stats, histogram, bucket, 1);
  }

  bound(name: string, measured: number, limit: number): void {
    const { size, input } = this.current;
    const candidate = { measured, limit, size, seed: this.seed, case: this.current.case, input };
    if (isTighter(candidate, this.stats.tightest[name])) this.stats.tightest[name] = candidate;
  }

  point(point: SweepPoint): void {
    this.stats.points.push(point);
  }

  reached(reach: Reach): void {
    addReach(this.stats, reach);
  }

  get elapsedMs(): number {
    return performance.now() - this.started;
  }

  finish(): Stats {
    for (const tightest of Object.values(this.stats.tightest)) tightest.input = toJson(tightest.input);
    return { ...this.stats, elapsedMs: this.elapsedMs };
  }
}
