import { TargetFault, TargetUnavailable, type Session } from "../../oracles/external/session.ts";
import type { TargetSettings } from "../../oracles/external/settings.ts";
import type { Text } from "../../oracles/text.ts";
import { CannotRun, type Difference } from "../toolkit/contract.ts";
import { differenceOf } from "../toolkit/expect.ts";

/** A target is restarted at these limits, so that all it has seen can go into a finding. */
const LONGEST_HISTORY = { texts: 10_000, symbols: 8_000_000 };

/** An outside implementation under test: one session serves many texts, and a new one follows each fault. */
export class Subject {
  private session?: Session;
  private history: Text[] = [];
  private historySymbols = 0;

  constructor(
    readonly settings: TargetSettings,
    private readonly start: () => Promise<Session>,
  ) {}

  private async open(): Promise<Session> {
    try {
      return (this.session ??= await this.start());
    } catch (error) {
      throw error instanceof TargetUnavailable ? new CannotRun(error.message) : error;
    }
  }

  /** Loads the text, runs the questions, and returns what went wrong. */
  async examine(
    text: Text,
    timeoutMs: number,
    questions: (session: Session) => Promise<void>,
  ): Promise<Difference | undefined> {
    const session = await this.open();
    const { history } = this;
    const before = history.push(text) - 1;
    this.historySymbols += text.length;
    const withHistory = before === 0 ? undefined : () => ({ text, earlier: history.slice(0, before) });
    try {
      await session.load(text, timeoutMs);
      await questions(session);
      return undefined;
    } catch (error) {
      if (!(error instanceof TargetFault))
        return { ...differenceOf(error), stderr: (await session.stderr()) || undefined, withHistory };
      this.restart();
      return { kind: error.kind, message: error.message, stderr: error.stderr || undefined, withHistory };
    }
  }

  /** Makes sure that the next text is the first one that the target sees, or that its history has room. */
  prepare(isolated: boolean): void {
    const full =
      this.history.length >= LONGEST_HISTORY.texts || this.historySymbols >= LONGEST_HISTORY.symbols;
    if (full || (isolated && this.history.length > 0)) this.restart();
  }

  restart(): void {
    this.session?.close();
    this.session = undefined;
    this.history = [];
    this.historySymbols = 0;
  }
}
