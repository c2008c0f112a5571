import type { Answer, Arguments } from "../questions/question.ts";
import type { QuestionName } from "../questions/table.ts";
import type { Text } from "../text.ts";
import { callWithin } from "../timeout.ts";
import { answersOf, arrayLengthOf, copyFor, MissingAnswerer, type Adapter, type Index } from "./adapter.ts";
import { excerpt, TargetFault, type ArrayLengths, type Session } from "./session.ts";
import type { TargetSettings } from "./settings.ts";

/** An adapter called on this thread. A loop in it is stopped, but its state is never reset and a crash is fatal. */
export class FunctionSession implements Session {
  readonly arrayLengths: ArrayLengths = {};
  private index: Index = {};

  constructor(
    private readonly adapter: Adapter,
    private readonly settings: TargetSettings,
  ) {}

  private async guard<T>(what: string, timeoutMs: number, call: () => T | Promise<T>): Promise<T> {
    const hang = (): TargetFault =>
      new TargetFault("hang", `${what}: no result within ${timeoutMs / 1000} s`);
    let timer: NodeJS.Timeout | undefined;
    try {
      const outcome = callWithin(timeoutMs, call);
      if (outcome === undefined) throw hang();
      if (!(outcome.value instanceof Promise)) return outcome.value;
      return await Promise.race([
        outcome.value,
        new Promise<never>((_, reject) => (timer = setTimeout(() => reject(hang()), timeoutMs))),
      ]);
    } catch (error) {
      if (error instanceof TargetFault) throw error;
      if (error instanceof MissingAnswerer) throw new TargetFault("threw", error.message);
      throw new TargetFault(
        "threw",
        `${what}: threw ${String(error)}`,
        error instanceof Error ? error.stack : undefined,
      );
    } finally {
      clearTimeout(timer);
    }
  }

  async load(text: Text, timeoutMs: number): Promise<void> {
    this.index = await this.guard("build", timeoutMs, () => this.adapter.build(copyFor(text, this.settings)));
  }

  async ask(operation: QuestionName, asked: readonly Arguments[], timeoutMs: number): Promise<Answer[]> {
    const answers = await this.guard(operation, timeoutMs, () => {
      // Read here, since a timed call of its own would start one more thread for each text.
      this.arrayLengths[operation] = arrayLengthOf(this.index, operation);
      return answersOf(this.index, operation, asked, this.settings.base);
    });
    const bad = answers.flat().findIndex((answer) => typeof answer !== "bigint" && !Number.isInteger(answer));
    if (bad >= 0)
      throw new TargetFault(
        "malformed",
        `${operation}: expected integers, got ${excerpt(String(answers.flat()[bad]))}`,
      );
    return answers.map((answer) => answer.map(Number));
  }

  stderr(): Promise<string> {
    return Promise.resolve("");
  }

  close(): void {
    this.index = {};
  }
}
