import { memorySource } from "../byte-sources.ts";
import { packedColumn, type Column } from "../column.ts";
import type { Answer, Arguments } from "../questions/question.ts";
import { QUESTIONS, type QuestionName } from "../questions/table.ts";
import { describeReply } from "../questions/wire.ts";
import type { Text } from "../text.ts";
import { callWithin } from "../timeout.ts";
import {
  answersOf,
  arrayLengthsOf,
  MissingAnswerer,
  wholeArray,
  type Adapter,
  type Index,
} from "./adapter.ts";
import { copyFor, NotIntegers, packArray } from "./binary.ts";
import { excerpt, TargetFault, type ArrayLengths, type Session } from "./session.ts";
import type { TargetSettings } from "./settings.ts";

const isInteger = (value: unknown): boolean => typeof value === "bigint" || Number.isInteger(value);

/** An adapter called on this thread. A loop in it is stopped, but its state is never reset and a crash is fatal. */
export class FunctionSession implements Session {
  private index: Index = {};

  constructor(
    private readonly adapter: Adapter,
    private readonly settings: TargetSettings,
  ) {}

  private async guard<T>(what: string, timeoutMs: number, call: () => T | Promise<T>): Promise<T> {
    const hang = (): TargetFault => new TargetFault("hang", what, `no result within ${timeoutMs / 1000} s`);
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
      if (error instanceof MissingAnswerer) throw new TargetFault("threw", what, error.message);
      if (error instanceof NotIntegers) throw new TargetFault("malformed", what, error.message);
      throw new TargetFault(
        "threw",
        what,
        `threw ${String(error)}`,
        error instanceof Error ? error.stack : undefined,
      );
    } finally {
      clearTimeout(timer);
    }
  }

  async load(text: Text, timeoutMs: number): Promise<ArrayLengths | "skip"> {
    // An array may be behind a getter that builds it, so its length is read within the time limit too.
    const keep = (index: Index | "skip"): ArrayLengths | "skip" =>
      index === "skip" ? index : arrayLengthsOf((this.index = index), this.settings);
    return this.guard("text", timeoutMs, () => {
      const built = this.adapter.build(copyFor(text, this.settings));
      return built instanceof Promise
        ? built.then((index) => this.guard("text", timeoutMs, () => keep(index)))
        : keep(built);
    });
  }

  async ask(name: QuestionName, asked: readonly Arguments[], timeoutMs: number): Promise<Answer[]> {
    const answers = await this.guard(name, timeoutMs, () =>
      answersOf(this.index, name, asked, this.settings),
    );
    const { gives } = QUESTIONS[name];
    const bad = answers.find(
      (answer) => !answer.every(isInteger) || (gives !== "list" && answer.length !== gives),
    );
    if (bad === undefined) return answers.map((answer) => answer.map(Number));
    const wanted = gives === "list" ? "integers" : describeReply(QUESTIONS[name], 1);
    throw new TargetFault("malformed", name, `expected ${wanted}, got ${excerpt(bad.map(String).join(" "))}`);
  }

  readonly array = async (name: QuestionName, timeoutMs: number): Promise<Column> => {
    const { values, packing } = await this.guard(name, timeoutMs, () =>
      packArray(name, wholeArray(this.index, name) ?? []),
    );
    return packedColumn(
      memorySource(new Uint8Array(values.buffer, values.byteOffset, values.byteLength)),
      values.length,
      packing,
    );
  };

  stderr(): Promise<string> {
    return Promise.resolve("");
  }

  finish(): ReturnType<Session["finish"]> {
    this.close();
    return Promise.resolve({ exited: true, stderr: "" });
  }

  close(): void {
    this.index = {};
  }
}
