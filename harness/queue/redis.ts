// BullMQ and its Redis client are optional, so they load only when --redis asks for them.
import type { Redis } from "ioredis";
import { codeOf, messageOf, UsageError } from "../errors.ts";

const CONNECT_TIMEOUT_MS = 4000;
export const RECONNECT_MS = 250;

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  readonly client: Redis;
  /** Host and port. The URL itself may hold a password, and is never shown. */
  readonly where: string;
}

async function loadLibraries(): Promise<[Connection["bullmq"], { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (error) {
    throw codeOf(error) === "ERR_MODULE_NOT_FOUND"
      ? new UsageError("--redis needs two more packages: npm install bullmq ioredis")
      : error;
  }
}

export function unreachable(where: string, error: unknown): UsageError {
  return new UsageError(`cannot reach Redis at ${where}: ${codeOf(error) ?? messageOf(error)}`);
}

/** Fails at once if the server cannot be reached. After that it reconnects for as long as it is open. */
export async function connectRedis(url: string, queue: string): Promise<Connection> {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed?.hostname || !["redis:", "rediss:"].includes(parsed.protocol))
    throw new UsageError("--redis takes a URL that starts with redis:// or rediss:// and names a host");
  if (!/^[\w.-]+$/.test(queue))
    throw new UsageError("--queue takes letters, digits, dots, dashes and underscores");
  const where = `${parsed.hostname}:${parsed.port || 6379}`;
  const [bullmq, { Redis }] = await loadLibraries();
  let connected = false;
  const client = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => (connected ? RECONNECT_MS : null),
  });
  let timer: NodeJS.Timeout | undefined;
  const trouble = new Promise<never>((_, reject) => {
    client.on("error", reject);
    timer = setTimeout(
      () => reject(new Error(`no answer within ${CONNECT_TIMEOUT_MS / 1000} s`)),
      CONNECT_TIMEOUT_MS,
    );
  });
  try {
    await Promise.race([trouble, client.connect().then(() => client.ping())]);
  } catch (error) {
    client.disconnect();
    throw unreachable(where, error);
  } finally {
    clearTimeout(timer);
  }
  connected = true;
  return { bullmq, client, where };
}
