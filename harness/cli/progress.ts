// A bar on a terminal, and a plain line now and then in a log.
import { SingleBar } from "cli-progress";

const BAR_EVERY_MS = 200;
const FIRST_LINE_MS = 5000;
const LINES_AT_MOST_APART_MS = 300_000;

export class Progress {
  private readonly bar?: SingleBar;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly read: () => { fraction: number; status: string },
    private readonly stream: NodeJS.WriteStream = process.stderr,
  ) {
    if (stream.isTTY)
      this.bar = new SingleBar({
        stream,
        format: "{bar} {percentage}% {status}",
        barsize: 24,
        barCompleteChar: "█",
        barIncompleteChar: "░",
        clearOnComplete: true,
        linewrap: true,
        gracefulExit: false,
      });
    this.bar?.start(1000, 0, { status: "" });
    this.schedule(this.bar ? BAR_EVERY_MS : FIRST_LINE_MS);
  }

  private schedule(delayMs: number): void {
    this.timer = setTimeout(() => {
      const { fraction, status } = this.read();
      if (this.bar) this.bar.update(Math.floor(1000 * fraction), { status });
      else this.stream.write(`${Math.floor(100 * fraction)}% ${status}\n`);
      this.schedule(this.bar ? delayMs : Math.min(2 * delayMs, LINES_AT_MOST_APART_MS));
    }, delayMs);
  }

  /** Writes lines that stay above the bar. */
  say(text: string): void {
    this.stream.write(`${this.bar ? "\r\x1b[K" : ""}${text}\n`);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.bar?.stop();
  }
}
