// Shares time, and not case counts: equally among the sizes, and within a size among the properties. So large
// inputs come within seconds, and small ones still run by the thousand.
import type { Property } from "../../../properties/toolkit/contract.ts";
import { BORROWED, CLIMB, ENUMERATION, streamsOf } from "./cases.ts";
import { DEAR } from "./counted-plan.ts";
import { firstIndex, restOf, shareOf, type Batch, type Plan, type Shard } from "./plan.ts";
import type { Stats } from "../records/stats.ts";

const RESERVED_CASES = 8192;

interface Account {
  spentMs: number;
  readonly weight: number;
}

interface Slot extends Account {
  readonly property: Property;
  readonly stream: number;
  readonly cost: number;
  readonly group: Account;
  nextIndex: number;
  /** Cases not yet handed out. */
  left: number;
  readonly cutShort: Batch[];
}

function groupName(stream: number, cost: number): string {
  if (stream === CLIMB || stream === BORROWED || (stream === ENUMERATION && cost < DEAR))
    return `stream ${stream}`;
  return `size ${Math.round(Math.log10(cost))}`;
}

const usage = ({ spentMs, weight }: Account): number => spentMs / weight;

export class TimedPlan implements Plan {
  readonly ordered = false;
  private slots: Slot[];
  private readonly untouched: Set<Property>;
  private readonly started = performance.now();

  constructor(
    properties: readonly Property[],
    private readonly timeMs: number,
    private readonly shard: Shard,
  ) {
    const groups = new Map<string, Account>();
    this.slots = properties.flatMap((property) =>
      streamsOf(property).map(({ stream, cost, count, weight = 1 }) => {
        const name = groupName(stream, cost);
        const group = groups.get(name) ?? { spentMs: 0, weight };
        groups.set(name, group);
        const nextIndex = firstIndex(property, stream, shard);
        const left = shareOf(count, nextIndex, shard);
        return {
          property,
          stream,
          cost,
          group,
          nextIndex,
          left,
          cutShort: [],
          spentMs: 0,
          weight: property.weight ?? 1,
        };
      }),
    );
    this.untouched = new Set(properties);
  }

  progress(): number {
    return Math.min(1, (performance.now() - this.started) / this.timeMs);
  }

  /** Every property gets a cheap turn first. After that the neediest size goes, and its neediest property. */
  private choose(): Slot | undefined {
    const open = this.slots.filter((slot) => slot.left > 0 || slot.cutShort.length > 0);
    const first = open.find((slot) => slot.cost < DEAR && this.untouched.has(slot.property));
    if (first || open.length === 0) return first;
    return open.reduce((best, slot) =>
      (usage(slot.group) - usage(best.group) || usage(slot) - usage(best)) < 0 ? slot : best,
    );
  }

  next(): Batch | undefined {
    const slot = this.progress() < 1 ? this.choose() : undefined;
    if (slot === undefined) return undefined;
    // Slices start short, so that a brief run still goes round.
    const sliceMs = this.untouched.delete(slot.property)
      ? 10
      : Math.min(400, 25 + (performance.now() - this.started) / 200);
    this.charge(slot, sliceMs);
    const cutShort = slot.cutShort.shift();
    if (cutShort) return { ...cutShort, sliceMs };
    const count = Math.min(slot.left, slot.cost < DEAR ? RESERVED_CASES : 1);
    const batch = {
      property: slot.property,
      stream: slot.stream,
      from: slot.nextIndex,
      count,
      stride: this.shard.count,
      sliceMs,
    };
    slot.nextIndex += count * this.shard.count;
    slot.left -= count;
    return batch;
  }

  private charge(slot: Slot, ms: number): void {
    slot.spentMs += ms;
    slot.group.spentMs += ms;
  }

  finished(batch: Batch, { cases, elapsedMs }: Stats): void {
    const slot = this.slots.find(
      ({ property, stream }) => property === batch.property && stream === batch.stream,
    );
    if (slot === undefined) return;
    this.charge(slot, elapsedMs - (batch.sliceMs ?? 0));
    slot.cutShort.push(...restOf(batch, cases));
  }

  leftovers(): readonly Batch[] {
    return this.slots.flatMap((slot) => slot.cutShort);
  }

  refuted(property: Property): void {
    this.slots = this.slots.filter((slot) => slot.property !== property);
  }
}
