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

export class ToolSession implements Session {
  private runner?: ToolRunner;
  private readonly columns = new Map<QuestionName, Column>();

  constructor(
    private readonly tool: Tool,
    private readonly layouts: Layouts,
    private readonly settings: TargetSettings,
  ) {}

  async load(text: Text, timeoutMs: number): Promise<ArrayLengths> {
    const runner = (this.runner ??= new ToolRunner(this.tool, this.settings.separator));
    await runner.run(text, timeoutMs);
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
