import { UsageError } from "../../errors.ts";
import { caseNumberAt, drawCase, ENUMERATION } from "../planning/cases.ts";
import { toJson } from "../json.ts";
import type { Catalogues, Runner, Trial } from "./runner.ts";
import { addStats, emptyStats } from "../records/stats.ts";
import { Abandoned, type Searched, type SearchTask } from "../tasks.ts";
import type { Observed } from "./attempt.ts";
import { WorkerDied, WorkerProcess } from "./worker-process.ts";
import type { Request, WorkerSetup } from "./worker-protocol.ts";

/** Runs checks in a worker process. Its death becomes a failure of the case it was on, and a new one starts. */
export class IsolatedRunner implements Runner {
  private worker?: WorkerProcess;
  private closed = false;

  constructor(
    private readonly setup: WorkerSetup,
    private readonly catalogues: Catalogues,
  ) {}

  private async request<Result>(request: Request): Promise<Result> {
    if (this.closed) throw new Abandoned();
    if (!this.worker?.alive) {
      this.worker = new WorkerProcess(this.setup);
      await this.worker.request({ type: "setup", setup: this.setup }).catch((error: unknown) => {
        throw error instanceof WorkerDied
          ? new UsageError(`a worker could not start: ${error.message} ${error.failure.stderr ?? ""}`)
          : error;
      });
    }
    return this.worker.request(request);
  }

  async search(task: SearchTask, timeoutMs: number): Promise<Searched> {
    const started = performance.now();
    try {
      return await this.request<Searched>({ type: "search", task, timeoutMs });
    } catch (error) {
      if (!(error instanceof WorkerDied)) throw error;
      const searched = await this.afterDeath(task, timeoutMs, error);
      searched.stats.elapsedMs = performance.now() - started;
      return searched;
    }
  }

  /** The worker took its counts with it, so the cases before the fatal one run again. */
  private async afterDeath(task: SearchTask, timeoutMs: number, death: WorkerDied): Promise<Searched> {
    const stats = emptyStats();
    const position = task.count === 1 ? 0 : death.position;
    // With no word on which case it was, they run one by one until it happens again.
    const slices =
      position === undefined ? new Array<number>(task.count).fill(1) : position > 0 ? [position] : [];
    for (const count of slices) {
      const part = await this.search(
        { ...task, from: task.from + stats.cases * task.stride, count, sliceMs: undefined },
        timeoutMs,
      );
      addStats(stats, part.stats);
      const diedAgain =
        position === undefined && part.stats.failingCases > 0 && task.known.includes(death.failure.kind);
      if (part.sighting || part.stats.cases < count || diedAgain) return { ...part, stats };
    }
    if (position !== undefined)
      addStats(stats, { ...emptyStats(), cases: 1, enumerated: Number(task.stream === ENUMERATION) });
    stats.failingCases++;
    if (task.known.includes(death.failure.kind)) return { stats };
    // A death that did not come again is put on the first case, and will be reported as flaky.
    const property = this.catalogues.find(task.property, task.variant);
    const caseNumber = caseNumberAt(task, position ?? 0);
    const input = drawCase(property, task.seed, caseNumber, task.donors).value;
    return {
      stats,
      sighting: {
        case: caseNumber,
        input: toJson(input),
        size: property.domain.size(input),
        difference: death.failure,
      },
    };
  }

  async trial(trial: Trial): Promise<Observed[]> {
    try {
      return await this.request({ type: "trial", trial });
    } catch (error) {
      if (error instanceof WorkerDied) return [error.failure];
      throw error;
    }
  }

  explain(trial: Trial): Promise<string | undefined> {
    return this.request({ type: "explain", trial });
  }

  async close(): Promise<string[]> {
    this.closed = true;
    const { worker } = this;
    const remarks = worker?.idle ? await worker.request<string[]>({ type: "finish" }).catch(() => []) : [];
    await worker?.close();
    return remarks;
  }
}
