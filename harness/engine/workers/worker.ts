// The main module of a worker process.
import { writeSync } from "node:fs";
import type { CatalogueModule } from "../../../properties/toolkit/contract.ts";
import { messageOf } from "../../errors.ts";
import { Catalogues, InlineRunner } from "./runner.ts";
import { startWatchdog } from "./watchdog.ts";
import {
  BEAT,
  LAST_WORDS_FD,
  type LastWords,
  type Reply,
  type Request,
  type WorkerSetup,
} from "./worker-protocol.ts";

async function serve({
  module,
  options,
  memoryMb,
}: WorkerSetup): Promise<(request: Request) => Promise<unknown>> {
  const beats = startWatchdog(memoryMb);
  const source = (await import(module)) as CatalogueModule;
  const catalogues = new Catalogues((variant) => source.openCatalogue(options, variant));
  const runner = new InlineRunner(catalogues, (position, timeoutMs) => {
    beats[BEAT.position] = position;
    beats[BEAT.timeoutMs] = timeoutMs;
    beats[BEAT.count]++;
  });
  process.on("exit", () => {
    catalogues.close();
    const words: LastWords = { kind: "crash", position: beats[BEAT.position], timeoutMs: 0 };
    if (process.connected && beats[BEAT.timeoutMs] > 0) writeSync(LAST_WORDS_FD, JSON.stringify(words));
  });
  return async (request) => {
    try {
      if (request.type === "setup") return undefined;
      if (request.type === "finish") return await catalogues.finish();
      return await (request.type === "search"
        ? runner.search(request.task, request.timeoutMs)
        : runner[request.type](request.trial));
    } finally {
      beats[BEAT.timeoutMs] = 0;
    }
  };
}

let handler: ReturnType<typeof serve>;

async function answer(request: Request): Promise<Reply> {
  if (request.type === "setup") handler = serve(request.setup);
  try {
    return { result: await (await handler)(request) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

process.on(
  "message",
  (request: Request) => void answer(request).then((reply) => process.connected && process.send?.(reply)),
);
process.on("disconnect", () => process.exit());
// A service manager signals every process of a job. The parent decides when its workers stop.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => undefined);
