// Workers are processes and not threads, because V8 ends the whole process on some allocation failures and
// on any native abort. Here those end one worker.
import { fork, type ChildProcess } from "node:child_process";
import { moduleUrl, NODE_ARGUMENTS } from "../../installation.ts";
import { UsageError } from "../../errors.ts";
import { hangAfter } from "./attempt.ts";
import { Abandoned, type Failure } from "../tasks.ts";
import {
  LAST_WORDS_FD,
  type LastWords,
  type Reply,
  type Request,
  type WorkerSetup,
} from "./worker-protocol.ts";

const OUTPUT_KEPT = 4000;
const GRACE_MS = 2000;

export class WorkerDied extends Error {
  /** `position` is unknown if the worker had no time for last words. */
  constructor(
    readonly failure: Failure,
    readonly position?: number,
  ) {
    super(failure.message);
  }
}

/** One process, which answers one request at a time until it dies. */
export class WorkerProcess {
  alive = true;
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private pending?: { resolve(result: unknown): void; reject(error: Error): void };
  private output = "";
  private lastWords = "";

  constructor(private readonly setup: WorkerSetup) {
    this.child = fork(moduleUrl("worker", import.meta.url), {
      // Every core already has a worker, so the collector's helper threads would only get in the way.
      execArgv: [...NODE_ARGUMENTS, `--max-old-space-size=${setup.memoryMb}`, "--single-threaded-gc"],
      stdio: ["ignore", "pipe", "pipe", "ipc", "pipe"],
      serialization: "advanced",
    });
    const keep = (chunk: Buffer): string =>
      (this.output = (this.output + chunk.toString()).slice(-OUTPUT_KEPT));
    this.child.stdout?.on("data", keep);
    this.child.stderr?.on("data", keep);
    this.child.stdio[LAST_WORDS_FD]?.on("data", (chunk: Buffer) => (this.lastWords += chunk.toString()));
    this.child.on("message", (reply: Reply) => {
      const pending = this.take();
      if ("error" in reply) pending?.reject(new UsageError(reply.error));
      else pending?.resolve(reply.result);
    });
    // A failed send is followed by "close", which reports it.
    this.child.on("error", (error) => (this.output += error.message));
    this.ended = new Promise((resolve) => this.child.on("exit", () => resolve()));
    this.child.on("close", (code, signal) => {
      this.alive = false;
      this.take()?.reject(this.causeOfDeath(signal ?? `exit status ${String(code)}`));
    });
  }

  get idle(): boolean {
    return this.alive && this.pending === undefined;
  }

  private take(): WorkerProcess["pending"] {
    const { pending } = this;
    this.pending = undefined;
    return pending;
  }

  private causeOfDeath(ending: string): WorkerDied {
    const words =
      this.lastWords === "" ? undefined : (JSON.parse(this.lastWords.replace(/}.*/, "}")) as LastWords);
    if (words?.kind === "hang") return new WorkerDied(hangAfter(words.timeoutMs), words.position);
    const outOfMemory = words?.kind === "memory" || /out of memory|invalid (table )?size/i.test(this.output);
    const failure: Failure = outOfMemory
      ? { kind: "memory", message: `out of memory (the limit is ${this.setup.memoryMb} MB)` }
      : { kind: "crash", message: `the worker died with ${ending}` };
    return new WorkerDied({ ...failure, stderr: this.output || undefined }, words?.position);
  }

  request<Result>(request: Request): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.pending = { resolve, reject };
      this.child.send(request);
    });
  }

  /** An idle worker is let go, so that it can write its coverage. A busy one is killed. */
  async close(): Promise<void> {
    const pending = this.take();
    pending?.reject(new Abandoned());
    if (!pending && this.child.connected) this.child.disconnect();
    const timer = setTimeout(() => this.child.kill("SIGKILL"), pending ? 0 : GRACE_MS);
    await this.ended;
    clearTimeout(timer);
  }
}
