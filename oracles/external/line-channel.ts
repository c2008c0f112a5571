import { setTimeout as sleep } from "node:timers/promises";
import { spawnGuarded } from "./guarded-process.ts";
import { excerpt, TargetFault } from "./session.ts";

/** A reply has at most 1024 numbers, so a longer line is endless output. */
const LONGEST_REPLY = 1 << 20;
const STDERR_KEPT = 2000;
/** How long a dead target's pipes get to deliver what is left in them. */
const FLUSH_MS = 200;

/** One line out, one line back, with a process that may do anything else. */
export class LineChannel {
  private readonly process: ReturnType<typeof spawnGuarded>;
  private received = "";
  private errors = "";
  private fault?: [kind: TargetFault["kind"], message: string];
  private wake?: () => void;

  constructor(argv: readonly string[]) {
    this.process = spawnGuarded(argv);
    const { child, stop } = this.process;
    child.stdin.on("error", () => undefined);
    child.stderr
      .setEncoding("utf8")
      .on("data", (chunk: string) => (this.errors = (this.errors + chunk).slice(-STDERR_KEPT)));
    child.stdout.setEncoding("latin1").on("data", (chunk: string) => {
      if (this.fault === undefined) this.received += chunk;
      if (this.received.length > LONGEST_REPLY)
        this.fail("malformed", `output was cut off after ${LONGEST_REPLY} bytes`);
      else if (chunk.includes("\n")) this.wake?.();
    });
    child.on("error", (error) => this.fail("crash", error.message));
    child.on("exit", (code, signal) => {
      const ended = (): void =>
        this.fail("crash", signal ? `it was killed by ${signal}` : `it exited with status ${String(code)}`);
      // Stopping ends the descendants that might hold its pipes open.
      stop();
      child.on("close", ended);
      setTimeout(ended, FLUSH_MS).unref();
    });
  }

  private fail(kind: TargetFault["kind"], message: string): void {
    this.fault ??= [kind, message];
    this.process.stop();
    this.wake?.();
  }

  /** Sends a line, if any, and returns the one line that answers it. `what` names the request in a fault. */
  async exchange(line: string | undefined, what: string, timeoutMs: number): Promise<string> {
    if (line !== undefined && this.received !== "")
      this.fail("malformed", `it wrote ${excerpt(this.received)} unasked`);
    if (this.fault === undefined) {
      // The second turn of the event loop lets a reply that came in time be read first.
      let waiting = true;
      const timer = setTimeout(
        () => setImmediate(() => waiting && this.fail("hang", `no reply within ${timeoutMs / 1000} s`)),
        timeoutMs,
      );
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        if (line !== undefined) this.process.child.stdin.write(`${line}\n`);
      });
      waiting = false;
      clearTimeout(timer);
    }
    const end = this.received.indexOf("\n");
    const reply = this.received.slice(0, end);
    if (end >= 0 && end < this.received.length - 1)
      this.fail("malformed", `it wrote more than one line: ${excerpt(this.received)}`);
    if (this.fault) throw new TargetFault(this.fault[0], `${what}: ${this.fault[1]}`, await this.stderr());
    this.received = "";
    return reply;
  }

  forgetStderr(): void {
    this.errors = "";
  }

  /** Stderr is a pipe of its own, and may lag behind the reply. */
  async stderr(): Promise<string> {
    await sleep(1);
    return this.errors;
  }

  close(): void {
    this.fail("crash", "it was stopped");
    const { stdin, stdout, stderr } = this.process.child;
    for (const pipe of [stdin, stdout, stderr]) pipe.destroy();
  }
}
