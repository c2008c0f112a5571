// A tool that writes files, as a target: each text is a run, and the answers are the entries of its files.
import { entryAt } from "../../../oracles/certificate/entries.ts";
import type { Column } from "../../../oracles/column.ts";
import { TargetFault, type ArrayLengths, type Session } from "../../../oracles/external/session.ts";
import type { TargetSettings } from "../../../oracles/external/settings.ts";
import type { Answer, Arguments } from "../../../oracles/questions/question.ts";
import type { QuestionName } from "../../../oracles/questions/table.ts";
import type { Text } from "../../../oracles/text.ts";
import type { Layout, Layouts } from "../files/layouts.ts";
import { ToolRunner, type Tool } from "./runner.ts";
import { isMerelySlow, type Stopwatch } from "./slowness.ts";

/** Skips a text on which the tool is merely slow. A limit below `fromMs` is the shrinker's, and is left alone. */
export interface Leniency {
  readonly fromMs: number;
  onSkip(): void;
}

export const SLOW_TEXTS_SKIPPED =
  "the tool ran out of time on some long texts, and their prefixes show that it is slow and does not hang. They were skipped: with --timeout they count as hangs";

export class ToolSession implements Session {
  private runner?: ToolRunner;
  private readonly columns = new Map<QuestionName, Column>();

  constructor(
    private readonly tool: Tool,
    private readonly layouts: Layouts,
    private readonly settings: TargetSettings,
    private readonly leniency?: Leniency,
  ) {}

  /** A runner that has failed is of no further use. */
  private async run(text: Text, timeoutMs: number): Promise<ToolRunner> {
    const runner = (this.runner ??= new ToolRunner(this.tool, this.settings.separator));
    try {
      await runner.run(text, timeoutMs);
      return runner;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  private stopwatchFor(text: Text): Stopwatch {
    const { separator } = this.settings;
    return async (length, limitMs) => {
      const prefix =
        separator === undefined ? text.subarray(0, length) : text.slice(0, length).fill(separator, -1);
      const started = performance.now();
      try {
        await this.run(prefix, limitMs);
        return performance.now() - started;
      } catch (error) {
        if (error instanceof TargetFault) return Infinity;
        throw error;
      }
    };
  }

  private async excuses(error: unknown, text: Text, timeoutMs: number): Promise<boolean> {
    const timedOut = error instanceof TargetFault && error.kind === "hang";
    if (!timedOut || this.leniency === undefined || timeoutMs < this.leniency.fromMs) return false;
    const slow = await isMerelySlow(text.length, timeoutMs, this.stopwatchFor(text));
    if (slow) this.leniency.onSkip();
    return slow;
  }

  async load(text: Text, timeoutMs: number): Promise<ArrayLengths | "skip"> {
    let runner: ToolRunner;
    try {
      runner = await this.run(text, timeoutMs);
    } catch (error) {
      if (await this.excuses(error, text, timeoutMs)) return "skip";
      throw error;
    }
    for (const name of this.settings.queries) {
      const layout = this.layouts[name] as Layout;
      const column = (await runner.output(name)).as(layout);
      if (typeof column === "string")
        throw new TargetFault(
          "malformed",
          name,
          `its file is not ${layout}: ${column}`,
          await runner.stderr(),
        );
      this.columns.set(name, column);
    }
    return Object.fromEntries([...this.columns].map(([name, { length }]) => [name, length]));
  }

  readonly array = (name: QuestionName): Promise<Column> => Promise.resolve(this.columns.get(name) as Column);

  async ask(name: QuestionName, asked: readonly Arguments[]): Promise<Answer[]> {
    const column = await this.array(name);
    return asked.map((args) => [entryAt(column, args[0] - this.settings.base)]);
  }

  async stderr(): Promise<string> {
    return (await this.runner?.stderr()) ?? "";
  }

  finish(): ReturnType<Session["finish"]> {
    this.close();
    return Promise.resolve({ exited: true, stderr: "" });
  }

  close(): void {
    this.runner?.close();
    this.runner = undefined;
  }
}
