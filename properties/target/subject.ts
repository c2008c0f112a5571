import { exitReport } from "../../oracles/external/crash-report.ts";
import { TargetUnavailable, type Session } from "../../oracles/external/session.ts";
import type { TargetSettings } from "../../oracles/external/settings.ts";
import type { Text } from "../../oracles/text.ts";
import { CannotRun } from "../toolkit/contract.ts";

/** A target is restarted at these limits, so that all it has seen can go into a finding. */
const LONGEST_HISTORY = { texts: 10_000, symbols: 8_000_000 };

/** An outside implementation under test: one session serves many texts, and a new one follows each fault. */
export class Subject {
  private session?: Session;
  /** Once the target has had to start twice, the next one starts ahead of need. */
  private spare?: Promise<Session>;
  private starts = 0;
  private history: Text[] = [];
  private historySymbols = 0;
  private readonly leaving = new Set<Promise<void>>();
  private exitsByItself = true;
  private remark?: string;

  constructor(
    readonly settings: TargetSettings,
    private readonly start: () => Promise<Session>,
    /** A longer text is more than this machine can check. */
    readonly longest: number = Infinity,
  ) {}

  private async open(): Promise<Session> {
    const next = this.spare ?? this.start();
    this.spare = undefined;
    const session = await next.catch((error: unknown) => {
      throw error instanceof TargetUnavailable ? new CannotRun(error.message) : error;
    });
    if (this.starts++ > 0) (this.spare = this.start()).catch(() => undefined);
    return session;
  }

  /** The session that is about to get this text, and the texts that it had before. */
  async sessionFor(text: Text): Promise<{ session: Session; earlier: (() => Text[]) | undefined }> {
    const session = (this.session ??= await this.open());
    const { history } = this;
    const before = history.push(text) - 1;
    this.historySymbols += text.length;
    return { session, earlier: before === 0 ? undefined : () => history.slice(0, before) };
  }

  /** Makes sure that the next text is the first one that the target sees, or that its history has room. */
  prepare(isolated: boolean): void {
    const full =
      this.history.length >= LONGEST_HISTORY.texts || this.historySymbols >= LONGEST_HISTORY.symbols;
    if (full || (isolated && this.history.length > 0)) this.retire(this.take());
  }

  private take(): Session | undefined {
    const { session } = this;
    this.session = undefined;
    this.history = [];
    this.historySymbols = 0;
    return session;
  }

  /** It exits in its own time, so that it can write its coverage and report its leaks. */
  private retire(session: Session | undefined): void {
    if (session === undefined || !this.exitsByItself) return session?.close();
    const left = session.finish().then(({ exited, stderr }) => {
      this.exitsByItself &&= exited;
      this.remark ??= exitReport(stderr);
      this.leaving.delete(left);
    });
    this.leaving.add(left);
  }

  /** Ends a session that is of no further use. */
  restart(): void {
    this.take()?.close();
  }

  /** Lets every session exit, and returns what the user should hear of that. */
  async finish(): Promise<string[]> {
    const { spare } = this;
    this.spare = undefined;
    this.retire(this.take());
    (await spare?.catch(() => undefined))?.close();
    await Promise.all(this.leaving);
    return this.remark === undefined ? [] : [`as it exited, the target reported: ${this.remark}`];
  }
}
