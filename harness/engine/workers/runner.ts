// A runner executes checks somewhere. Everything above it is the same for a worker process and for this one.
import { setImmediate as nextTurn } from "node:timers/promises";
import { callWithin } from "../../../oracles/timeout.ts";
import type { Catalogue, Property, Variant } from "../../../properties/toolkit/contract.ts";
import { UsageError } from "../../errors.ts";
import { attemptCheck, failureOf, hangAfter, NO_OBSERVER } from "./attempt.ts";
import { runBatch, type Heartbeat } from "./search.ts";
import type { Failure, Searched, SearchTask } from "../tasks.ts";

/** One check of one input. */
export interface Trial {
  readonly property: string;
  readonly variant: Variant;
  readonly input: unknown;
  readonly isolated: boolean;
  readonly timeoutMs: number;
}

export interface Runner {
  search(task: SearchTask, timeoutMs: number): Promise<Searched>;
  trial(trial: Trial): Promise<Failure | undefined>;
  explain(trial: Trial): Promise<string | undefined>;
  close(): Promise<void>;
}

/** The catalogues of one process, one for each variant, opened on first use. */
export class Catalogues {
  private readonly opened = new Map<string, Catalogue>();

  constructor(private readonly open: (variant: Variant) => Catalogue) {}

  of(variant: Variant): Catalogue {
    const key = JSON.stringify(variant);
    const catalogue = this.opened.get(key) ?? this.open(variant);
    this.opened.set(key, catalogue);
    return catalogue;
  }

  find(id: string, variant: Variant): Property {
    const property = this.of(variant).properties.find((candidate) => candidate.id === id);
    if (property === undefined) throw new UsageError(`there is no property ${id}`);
    return property;
  }

  close(): void {
    for (const catalogue of this.opened.values()) catalogue.close();
  }
}

/**
 * Runs checks on the calling thread. In a worker, the heartbeat lets a watchdog stop a hang. Without one,
 * single trials are stopped by a timeout, and nothing survives a crash.
 */
export class InlineRunner implements Runner {
  constructor(
    private readonly catalogues: Catalogues,
    private readonly heartbeat?: Heartbeat,
  ) {}

  private heartbeatFor(property: Property): Heartbeat {
    return property.timesItself || this.heartbeat === undefined ? () => undefined : this.heartbeat;
  }

  search(task: SearchTask, timeoutMs: number): Promise<Searched> {
    const property = this.catalogues.find(task.property, task.variant);
    return runBatch(property, task, timeoutMs, this.heartbeatFor(property));
  }

  async trial({ property: id, variant, input, isolated, timeoutMs }: Trial): Promise<Failure | undefined> {
    const property = this.catalogues.find(id, variant);
    const check = (): ReturnType<Property["check"]> =>
      attemptCheck(property, input, { observer: NO_OBSERVER, isolated, timeoutMs });
    // Signals are only handled between turns of the event loop.
    if (this.heartbeat === undefined) await nextTurn();
    this.heartbeatFor(property)(0, timeoutMs);
    const outcome =
      this.heartbeat || property.timesItself ? { value: check() } : callWithin(timeoutMs, check);
    if (outcome === undefined) return hangAfter(timeoutMs);
    const difference = await outcome.value;
    return difference && failureOf(difference);
  }

  async explain({ property, variant, input, isolated, timeoutMs }: Trial): Promise<string | undefined> {
    return this.catalogues
      .find(property, variant)
      .explain?.(input, { observer: NO_OBSERVER, isolated, timeoutMs });
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}
