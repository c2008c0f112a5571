import { signatureOf, type Property } from "../../../properties/toolkit/contract.ts";
import { shrinkSighting } from "../findings/shrink.ts";
import type { Crew } from "../findings/shrinker.ts";
import { toJson } from "../json.ts";
import { emptyStats } from "../records/stats.ts";
import { Abandoned, type Executor, type ResultOf, type Searched, type Shrunk, type Task } from "../tasks.ts";
import { failureOf, type Observed } from "./attempt.ts";
import type { Catalogues, Runner } from "./runner.ts";

async function recheck(
  property: Property,
  task: Task & { type: "recheck" },
  crew: Crew,
  timeoutMs: number,
): Promise<Searched> {
  async function failureOn(input: unknown): Promise<Observed | undefined> {
    const [failures] = await crew.run([{ input, isolated: true, timeoutMs }]);
    return failures.find((failure) => signatureOf(failure) === task.signature) ?? failures.at(0);
  }
  const input = property.domain.parse(task.input);
  const [size, started] = [property.domain.size(input), performance.now()];
  const alone = await failureOn(input);
  const history = alone ? undefined : task.history;
  const failure = history === undefined ? alone : await failureOn(property.domain.parse(history));
  const stats = {
    ...emptyStats(),
    cases: 1,
    failingCases: failure ? 1 : 0,
    largest: size,
    elapsedMs: performance.now() - started,
  };
  return {
    stats,
    sighting: failure && { input: toJson(input), size, difference: failureOf(failure), history },
  };
}

/** Does tasks on this machine, each on a runner of its own while it lasts. */
export class LocalExecutor implements Executor {
  readonly slots: number;
  readonly shrinking = new Map<Task, number>();
  readonly remarks = new Set<string>();
  private readonly idle: Runner[];
  private readonly waiting: ((runner: Runner) => void)[] = [];
  private closing?: Promise<void>;

  constructor(
    private readonly runners: readonly Runner[],
    private readonly catalogues: Catalogues,
    private readonly timeoutMs: number,
  ) {
    this.slots = runners.length;
    this.idle = [...runners];
  }

  async run<T extends Task>(task: T, timeoutMs: number = this.timeoutMs): Promise<ResultOf<T>> {
    const runner = this.idle.pop() ?? (await new Promise<Runner>((resolve) => this.waiting.push(resolve)));
    try {
      return (await this.perform(task, runner, timeoutMs)) as ResultOf<T>;
    } finally {
      this.shrinking.delete(task);
      this.release(runner);
    }
  }

  private release(runner: Runner): void {
    const next = this.waiting.shift();
    if (next) next(runner);
    else this.idle.push(runner);
  }

  /** The task's own runner, and for one try at a time those that have nothing to do. */
  private crewFor(task: Task, own: Runner): Crew {
    const { property, variant } = task;
    return {
      available: () => 1 + this.idle.length,
      reached: (size) => this.shrinking.set(task, size),
      run: async (tries) => {
        if (this.closing) throw new Abandoned();
        const runners = [own, ...this.idle.splice(0, tries.length - 1)];
        const trials = tries.map((one, k) => runners[k].trial({ ...one, property, variant }));
        await Promise.allSettled(trials);
        for (const borrowed of runners.slice(1)) this.release(borrowed);
        return Promise.all(trials);
      },
    };
  }

  private async perform(task: Task, runner: Runner, timeoutMs: number): Promise<Searched | Shrunk> {
    if (task.type === "search") return runner.search(task, timeoutMs);
    const property = this.catalogues.find(task.property, task.variant);
    const crew = this.crewFor(task, runner);
    if (task.type === "recheck") return recheck(property, task, crew, timeoutMs);
    crew.reached(task.sighting.size);
    const shrunk = await shrinkSighting(property, task.seed, task.sighting, crew, timeoutMs);
    if (
      property.explain === undefined ||
      shrunk.flaky ||
      shrunk.dependsOnState ||
      shrunk.difference.kind === "hang"
    )
      return shrunk;
    const input = property.domain.parse(shrunk.input);
    const hint = await runner.explain({
      property: task.property,
      variant: task.variant,
      input,
      isolated: true,
      timeoutMs,
    });
    return { ...shrunk, hint };
  }

  windDown(): void {
    // Every local task has a runner, or is about to get one.
  }

  close(): Promise<void> {
    return (this.closing ??= Promise.all(this.runners.map((runner) => runner.close())).then((remarks) => {
      for (const remark of remarks.flat()) this.remarks.add(remark);
    }));
  }
}
