// A fixed list of cases, which depends on nothing but the properties and the count.
import type { Property } from "../../../properties/toolkit/contract.ts";
import { BORROWED, CLIMB, ENUMERATION, streamsOf, type Stream } from "./cases.ts";
import { firstIndex, restOf, shareOf, type Batch, type Plan, type Shard } from "./plan.ts";
import type { Stats } from "../records/stats.ts";

/** How many cases each of the property's streams gets. */
export type Quota = (property: Property, streams: readonly Stream[]) => number[];

/** A case of this cost takes about a second. */
export const DEAR = 100_000;
const BATCH_COST = 40_000;

/** The same in every run, so that a changed result means changed code. */
export const VERIFY_SEED = "verify";

/** Every small input, and then fewer random ones the larger they are. Larger sizes are left to `fuzz`. */
export const verifyQuota: Quota = (property, streams) =>
  streams.map(({ stream, cost, count }) => {
    if (stream === ENUMERATION) return count;
    if (property.erratum || stream === BORROWED) return 0;
    if (stream === CLIMB) return 1;
    return cost > 10_000 && stream > 1 ? 0 : (property.weight ?? 1) * Math.min(100, Math.ceil(4000 / cost));
  });

/** Exactly `cases` for each property that has as many: a quarter enumerated, and the rest weighted toward cheap ones. */
export function fuzzQuota(cases: number): Quota {
  return (_property, streams) => {
    const random = streams.filter(({ stream }) => stream !== ENUMERATION);
    const weightOf = ({ cost }: Stream): number => cost ** -0.75;
    if (random.length === 0)
      return streams.map(({ cost, count }) => Math.min(count, cost < DEAR ? cases : Math.ceil(cases / 1000)));
    const enumerated =
      streams[0].stream === ENUMERATION ? Math.min(streams[0].count, Math.floor(cases / 4)) : 0;
    const total = random.reduce((sum, stream) => sum + weightOf(stream), 0);
    const counts = streams.map((stream) =>
      stream.stream === ENUMERATION
        ? enumerated
        : Math.floor(((cases - enumerated) * weightOf(stream)) / total),
    );
    counts[streams.indexOf(random[0])] += cases - counts.reduce((sum, count) => sum + count, 0);
    return counts;
  };
}

export class CountedPlan implements Plan {
  readonly ordered = true;
  private whole: { batch: Batch; size: number }[];
  private cutShort: Batch[] = [];
  private readonly total: number;
  private done = 0;

  /** Unless `thorough`, an erratum stops at its first counterexample. */
  constructor(
    properties: readonly Property[],
    quota: Quota,
    shard: Shard,
    private readonly thorough: boolean,
  ) {
    this.whole = properties
      .flatMap((property) => {
        const streams = streamsOf(property);
        return quota(property, streams).map((total, k) => {
          const { stream, cost } = streams[k];
          const from = firstIndex(property, stream, shard);
          const size = property.erratum && !thorough ? total : Math.ceil(BATCH_COST / Math.max(cost, 20));
          return {
            batch: { property, stream, from, count: shareOf(total, from, shard), stride: shard.count },
            size,
          };
        });
      })
      .filter(({ batch }) => batch.count > 0);
    this.total = this.whole.reduce((sum, { batch }) => sum + batch.count, 0);
  }

  progress(): number {
    return this.total === 0 ? 1 : this.done / this.total;
  }

  next(): Batch | undefined {
    if (this.cutShort.length > 0 || this.whole.length === 0) return this.cutShort.shift();
    const [{ batch, size }] = this.whole;
    this.whole.splice(0, 1, ...restOf(batch, size).map((rest) => ({ batch: rest, size })));
    return { ...batch, count: Math.min(size, batch.count) };
  }

  finished(batch: Batch, { cases }: Stats): void {
    this.done += cases;
    this.cutShort.push(...restOf(batch, cases));
  }

  leftovers(): readonly Batch[] {
    return this.cutShort;
  }

  refuted(property: Property): void {
    if (this.thorough) return;
    for (const batch of this.cutShort) if (batch.property === property) this.done += batch.count;
    this.cutShort = this.cutShort.filter((batch) => batch.property !== property);
  }
}
