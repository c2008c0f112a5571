// An executor that hands its tasks to workers through BullMQ. It alone knows which tasks are still open, and
// Redis is only the post: a job that Redis lost is added again, and a result counts once, for an open task.
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Queue } from "bullmq";
import {
  Abandoned,
  RESULT_SCHEMAS,
  Withdrawn,
  type Executor,
  type ResultOf,
  type Task,
} from "../engine/tasks.ts";
import { messageOf, UsageError } from "../errors.ts";
import { outcomeSchema } from "./messages.ts";
import { connectRedis, type Connection } from "./redis.ts";

const POLL_MS = 20;
const DEFAULT_SLOTS = 32;
const LONGEST_OUTAGE_MS = 120_000;
/** After the end of a timed search, the last batches and their shrinking get this long for each result. */
const LONGEST_WIND_DOWN_MS = 600_000;
const NOTICE_AFTER_MS = 5000;
/** How often a task may come back without a result before the run gives up on it. */
const MOST_RETURNS = 50;
/** A result that no coordinator collects is dropped after an hour. */
const KEEP = { age: 3600 };

export interface CoordinatorOptions {
  readonly url: string;
  readonly queue: string;
  readonly fingerprint: string;
  readonly timeoutMs: number;
  /** Tasks in the queue at once. It should exceed the workers' cores. */
  readonly slots?: number;
  warn(message: string): void;
  tell(message: string): void;
}

interface OpenTask {
  readonly task: Task;
  returns: number;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

export class QueueExecutor implements Executor {
  readonly slots: number;
  private readonly queue: Queue;
  private readonly open = new Map<string, OpenTask>();
  private readonly runId = randomBytes(6).toString("hex");
  private readonly watchman: NodeJS.Timeout;
  private serial = 0;
  private windingDownSince = Infinity;
  private lastResult = performance.now();
  private nextNotice = 0;
  private everTaken = false;
  private lastContact = performance.now();
  private closing?: Promise<void>;

  static async connect(options: CoordinatorOptions): Promise<QueueExecutor> {
    return new QueueExecutor(await connectRedis(options.url, options.queue), options);
  }

  private constructor(
    private readonly connection: Connection,
    private readonly options: CoordinatorOptions,
  ) {
    this.slots = options.slots ?? DEFAULT_SLOTS;
    this.queue = new connection.bullmq.Queue(options.queue, { connection: connection.client });
    this.queue.on("error", () => undefined);
    this.watchman = setInterval(() => this.watch(), 1000);
    void this.poll();
  }

  run<T extends Task>(task: T): Promise<ResultOf<T>> {
    if (this.closing) return Promise.reject(new Abandoned());
    return new Promise((resolve, reject) =>
      this.open.set(`${this.runId}-${this.serial++}`, { task, returns: 0, resolve, reject }),
    );
  }

  private watch(): void {
    const now = performance.now();
    if (this.connection.client.status === "ready") this.lastContact = now;
    else if (now - this.lastContact > LONGEST_OUTAGE_MS)
      this.rejectAll(
        new UsageError(`Redis at ${this.connection.where} has been away for ${LONGEST_OUTAGE_MS / 1000} s`),
      );
    const patienceMs = this.everTaken ? LONGEST_WIND_DOWN_MS : 0;
    if (now - Math.max(this.windingDownSince, this.lastResult) > patienceMs + 1000)
      this.rejectAll(new UsageError("the time is up, and no worker finished the open tasks"));
    if (now < Math.max(this.nextNotice, this.lastResult + NOTICE_AFTER_MS)) return;
    this.nextNotice = now + 12 * NOTICE_AFTER_MS;
    this.options.tell(`waiting for workers on the queue ${this.options.queue} at ${this.connection.where}`);
  }

  private async poll(): Promise<void> {
    while (this.closing === undefined) {
      // A command that fails in an outage is simply tried again in the next round.
      await Promise.allSettled([...this.open].map(([id, open]) => this.tend(id, open)));
      await sleep(POLL_MS);
    }
  }

  private async tend(id: string, open: OpenTask): Promise<void> {
    const job = await this.queue.getJob(id);
    const { task } = open;
    this.everTaken ||= job?.processedOn !== undefined;
    if (job?.finishedOn !== undefined) {
      await job.remove();
      this.settle(id, open, job.returnvalue ?? { returned: true });
    } else if (this.isUnwanted(task) && (job === undefined || (await this.queue.remove(id)) === 1)) {
      this.open.delete(id);
      open.reject(new Withdrawn());
    } else if (job === undefined && this.closing === undefined) {
      const { fingerprint, timeoutMs } = this.options;
      await this.queue.add(
        task.type,
        { fingerprint, timeoutMs, task },
        { jobId: id, lifo: task.type === "shrink", removeOnComplete: KEEP, removeOnFail: KEEP },
      );
    }
  }

  /** Only the batches of a timed search are dropped at its end. Redis refuses to remove one that is running. */
  private isUnwanted(task: Task): boolean {
    return task.type === "search" && task.sliceMs !== undefined && performance.now() > this.windingDownSince;
  }

  /** A task that stays open is added again in the next round. */
  private settle(id: string, open: OpenTask, returned: unknown): void {
    try {
      const outcome = outcomeSchema.parse(returned);
      if ("error" in outcome) throw new Error(outcome.error);
      if ("refused" in outcome)
        this.options.warn(
          `refused a worker that has ${outcome.refused}; this run has ${this.options.fingerprint}`,
        );
      if (!("result" in outcome)) {
        if (++open.returns > MOST_RETURNS) throw new Error(`a task came back undone ${MOST_RETURNS} times`);
        return;
      }
      open.resolve(RESULT_SCHEMAS[open.task.type].parse(outcome.result));
      this.lastResult = performance.now();
    } catch (error) {
      open.reject(new UsageError(`a worker failed: ${messageOf(error).slice(0, 500)}`));
    }
    this.open.delete(id);
  }

  private rejectAll(error: Error): void {
    for (const open of this.open.values()) open.reject(error);
  }

  windDown(): void {
    this.windingDownSince = Math.min(this.windingDownSince, performance.now());
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  private async shutDown(): Promise<void> {
    clearInterval(this.watchman);
    this.rejectAll(new Abandoned());
    const removals = Promise.allSettled([...this.open.keys()].map((id) => this.queue.remove(id)));
    await Promise.race([removals.then(() => this.queue.close()), sleep(1000, undefined, { ref: false })]);
    this.connection.client.disconnect();
  }
}
