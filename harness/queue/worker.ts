// Takes tasks from BullMQ and does them with the same executor as a local run.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { LocalExecutor } from "../engine/workers/executor.ts";
import { Abandoned } from "../engine/tasks.ts";
import { messageOf, UsageError } from "../errors.ts";
import { envelopeSchema, jobSchema, type Outcome } from "./messages.ts";
import { connectRedis, RECONNECT_MS, unreachable } from "./redis.ts";

/** The checks run in other processes, so locks are renewed on time and can be short. */
const STALL_DETECTION = { lockDuration: 4000, stalledInterval: 2000, maxStalledCount: 20, drainDelay: 1 };

export interface WorkOptions {
  readonly url: string;
  readonly queue: string;
  readonly fingerprint: string;
  readonly executor: LocalExecutor;
  /** The worker's own --timeout overrides the campaign's. */
  readonly ownTimeout: boolean;
  readonly signal: AbortSignal;
  readonly tell: (message: string) => void;
}

/** Works until the signal, and throws a `UsageError` if it meets a campaign of another version or target. */
export async function takeWork({
  url,
  queue,
  fingerprint,
  executor,
  ownTimeout,
  signal,
  tell,
}: WorkOptions): Promise<void> {
  const { bullmq, client, where } = await connectRedis(url, queue);
  const failure = new AbortController();

  async function perform(data: unknown): Promise<Outcome> {
    const wanted = envelopeSchema.safeParse(data).data?.fingerprint;
    if (wanted !== undefined && wanted !== fingerprint) {
      failure.abort(
        new UsageError(
          `this worker is refused: the campaign has ${wanted}, and this worker has ${fingerprint}`,
        ),
      );
      return { refused: fingerprint };
    }
    const job = jobSchema.safeParse(data).data;
    if (job === undefined) {
      tell("ignored a message that is not a valid task");
      return { error: "the message is not a valid task" };
    }
    try {
      return { result: await executor.run(job.task, ownTimeout ? undefined : job.timeoutMs) };
    } catch (error) {
      return error instanceof Abandoned ? { returned: true } : { error: messageOf(error) };
    }
  }

  const worker = new bullmq.Worker(queue, (job) => perform(job.data), {
    connection: client,
    concurrency: executor.slots,
    autorun: false,
    runRetryDelay: RECONNECT_MS,
    ...STALL_DETECTION,
  });
  // Lost locks and connections mend themselves: the coordinator sends again what it does not get back.
  worker.on("error", () => undefined);
  // BullMQ opens a second connection, and never recovers if that one fails while it is being set up.
  await worker.waitUntilReady().catch(async (error: unknown) => {
    await worker.close(true);
    client.disconnect();
    throw unreachable(where, error);
  });
  worker.run().catch((error: unknown) => failure.abort(error));
  tell(`taking work from the queue ${queue} at ${where}`);
  const ended = AbortSignal.any([signal, failure.signal]);
  if (!ended.aborted) await once(ended, "abort");
  const closed = worker.close();
  await executor.close();
  await Promise.race([closed, sleep(2000, undefined, { ref: false }).then(() => worker.disconnect())]);
  client.disconnect();
  failure.signal.throwIfAborted();
}
