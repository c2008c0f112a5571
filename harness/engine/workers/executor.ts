import { toJson } from "../json.ts";
import type { Catalogues, Runner } from "./runner.ts";
import { shrinkSighting, type Test } from "../findings/shrink.ts";
import { emptyStats } from "../records/stats.ts";
import { Abandoned, type Executor, type ResultOf, type Searched, type Shrunk, type Task } from "../tasks.ts";

/** Does tasks on this machine, each on a runner of its own while it lasts. */
export class LocalExecutor implements Executor {
  readonly slots: number;
  private readonly idle: Runner[];
  private readonly waiting: ((runner: Runner) => void)[] = [];
  private closed = false;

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
      const next = this.waiting.shift();
      if (next) next(runner);
      else this.idle.push(runner);
    }
  }

  private async perform(task: Task, runner: Runner, timeoutMs: number): Promise<Searched | Shrunk> {
    if (task.type === "search") return runner.search(task, timeoutMs);
    const property = this.catalogues.find(task.property, task.variant);
    const where = { property: task.property, variant: task.variant };
    const test: Test = (input, isolated, limitMs) =>
      this.closed
        ? Promise.reject(new Abandoned())
        : runner.trial({ ...where, input, isolated, timeoutMs: limitMs });
    if (task.type === "recheck") {
      const input = property.domain.parse(task.input);
      const [size, started] = [property.domain.size(input), performance.now()];
      const alone = await test(input, true, timeoutMs);
      const history = alone ? undefined : task.history;
      const difference =
        history === undefined ? alone : await test(property.domain.parse(history), true, timeoutMs);
      const stats = {
        ...emptyStats(),
        cases: 1,
        failingCases: difference ? 1 : 0,
        largest: size,
        elapsedMs: performance.now() - started,
      };
      return { stats, sighting: difference && { input: toJson(input), size, difference, history } };
    }
    const shrunk = await shrinkSighting(property, task.seed, task.sighting, test, timeoutMs);
    if (
      property.explain === undefined ||
      shrunk.flaky ||
      shrunk.dependsOnState ||
      shrunk.difference.kind === "hang"
    )
      return shrunk;
    const input = property.domain.parse(shrunk.input);
    return { ...shrunk, hint: await runner.explain({ ...where, input, isolated: true, timeoutMs }) };
  }

  windDown(): void {
    // Every local task has a runner, or is about to get one.
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.runners.map((runner) => runner.close()));
  }
}
