// A coordinator that is killed cannot take its jobs back. So each keeps a counter rising in Redis, under a key that
// soon expires, and a job is worth doing only while its run has one.
import { setTimeout as sleep } from "node:timers/promises";
import type { Queue, QueueBase } from "bullmq";
import type { Redis } from "ioredis";

const LIFE_MS = 5000;
const LOOK_EVERY_MS = 100;

export const jobIdOf = (run: string, serial: number): string => `${run}-${serial}`;
const runOf = (jobId: string): string | undefined => /^([0-9a-f]{12})-\d+$/.exec(jobId)?.[1];

export class Presence {
  private beats = 0;

  constructor(
    private readonly client: Redis,
    private readonly queue: QueueBase,
  ) {}

  private keyOf(run: string): string {
    return this.queue.toKey(`coordinator:${run}`);
  }

  async announce(run: string): Promise<void> {
    await this.client.set(this.keyOf(run), this.beats++, "PX", LIFE_MS);
  }

  async wasSeenLately(run: string): Promise<boolean> {
    return (await this.client.exists(this.keyOf(run))) === 1;
  }

  /** Waits until the counter moves or expires. */
  async isAlive(run: string): Promise<boolean> {
    const first = await this.client.get(this.keyOf(run));
    let latest = first;
    while (latest !== null && latest === first) {
      await sleep(LOOK_EVERY_MS);
      latest = await this.client.get(this.keyOf(run));
    }
    return latest !== null;
  }

  /** Removes the jobs of runs that are gone. Redis keeps one that a worker is still doing. */
  async sweep(queue: Queue, ownRun: string): Promise<void> {
    for (const id of await queue.getRanges(["wait", "active", "completed", "failed"], 0, -1)) {
      const run = runOf(id);
      if (run !== undefined && run !== ownRun && !(await this.wasSeenLately(run))) await queue.remove(id);
    }
  }
}
