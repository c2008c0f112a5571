// Tries simpler inputs for one failure, within a budget.
import type fc from "fast-check";
import { signatureOf, type Attempt, type Property } from "../../../properties/toolkit/contract.ts";
import { digestOf } from "../digest.ts";
import type { Sighting } from "../tasks.ts";
import { impatient, type Observed } from "../workers/attempt.ts";

/** Attempts and work make shrinking repeatable. The clock only ends it when the subject is very slow. */
const BUDGET = { attempts: 40_000, work: 60_000_000, ms: 90_000 };

/** A huge input gets at least this many tries at its own size, and time to match, up to an hour. */
const HUGE = { tries: 150, msPerUnit: 0.02, longestMs: 3_600_000 };

/** A counterexample must fail this often in a row, the first time on a fresh subject, or it is flaky. */
const CONFIRMATIONS = 3;

/** Quicker tries are not worth sharing out. */
const SLOW_TRY_MS = 3;

export interface Try extends Pick<Attempt, "isolated" | "timeoutMs" | "focus" | "pinpoint"> {
  readonly input: unknown;
}

/** The workers at a shrinker's disposal. */
export interface Crew {
  /** How many tries can start at this moment. */
  available(): number;
  /** For each try, every way in which its input fails. */
  run(tries: readonly Try[]): Promise<Observed[][]>;
  /** Told the size of the smallest failing input so far. */
  reached(size: number): void;
}

export interface Failing {
  readonly drawn: fc.Value<unknown>;
  readonly failure: Observed;
}

export type Simplify = (drawn: fc.Value<unknown>) => Iterable<fc.Value<unknown>>;

/** Whether a step is tried on the running subject, is also confirmed there and then, or gets a fresh subject. */
type Care = "hasty" | "confirmed" | "fresh";

export class Shrinker {
  attempts = 0;
  /** Whether the check is asked only for the part that failed. */
  focused: boolean;
  private work = 0;
  private readonly started = performance.now();

  constructor(
    private readonly property: Property,
    private readonly sighting: Sighting,
    private readonly crew: Crew,
    private readonly timeoutMs: number,
  ) {
    this.focused = sighting.difference.site !== undefined;
  }

  get spent(): boolean {
    const { size } = this.sighting;
    return (
      this.attempts >= BUDGET.attempts ||
      this.work >= Math.max(BUDGET.work, HUGE.tries * size) ||
      performance.now() - this.started > Math.max(BUDGET.ms, Math.min(HUGE.longestMs, HUGE.msPerUnit * size))
    );
  }

  /** Hangs are only waited out in full when `patient`. */
  private tryOf(input: unknown, isolated: boolean, patient: boolean): Try {
    const { kind, site } = this.sighting.difference;
    // Another kind of failure may be slow to come, so it gets more time than a hang that is expected.
    const brief = (kind === "hang" ? 1 : 8) * impatient(this.timeoutMs, this.property.domain.size(input));
    const timeoutMs = patient ? this.timeoutMs : Math.min(this.timeoutMs, brief);
    return { input, isolated, timeoutMs, focus: this.focused ? site : undefined };
  }

  /** Counts a try, and picks out the failure that is being shrunk. */
  private account(input: unknown, failures: readonly Observed[]): Observed | undefined {
    this.attempts++;
    this.work += this.property.domain.size(input);
    return failures.find((failure) => signatureOf(failure) === signatureOf(this.sighting.difference));
  }

  async fails(
    input: unknown,
    isolated: boolean,
    patient: boolean,
    pinpoint = false,
  ): Promise<Observed | undefined> {
    const [failures] = await this.crew.run([{ ...this.tryOf(input, isolated, patient), pinpoint }]);
    return this.account(input, failures);
  }

  async confirm(input: unknown): Promise<Observed | undefined> {
    let failure: Observed | undefined;
    for (let k = this.sighting.difference.kind === "hang" ? 1 : CONFIRMATIONS; k > 0; k--) {
      // Starting a subject is dear, so a repeat goes to the running one first.
      failure = (failure && (await this.fails(input, false, true))) ?? (await this.fails(input, true, true));
      if (failure === undefined) break;
    }
    return failure;
  }

  /** The next few candidates that are new: different moves, and later rounds, often arrive at the same input. */
  private nextRound(
    candidates: Iterator<fc.Value<unknown>>,
    tried: ReadonlySet<number>,
  ): Map<number, fc.Value<unknown>> {
    const slow = performance.now() - this.started > SLOW_TRY_MS * this.attempts;
    const round = new Map<number, fc.Value<unknown>>();
    while (round.size < (slow ? this.crew.available() : 1) && !this.spent) {
      const next = candidates.next();
      if (next.done) break;
      const digest = digestOf(next.value.value);
      if (!tried.has(digest) && !round.has(digest)) round.set(digest, next.value);
    }
    return round;
  }

  /** The first candidate that fails. Those tried beside it and after it do not count, so any crew finds the same. */
  private async firstFailing(
    candidates: Iterator<fc.Value<unknown>>,
    tried: Set<number>,
    care: Care,
  ): Promise<Failing | undefined> {
    for (let round; (round = [...this.nextRound(candidates, tried)]).length > 0;) {
      const outcomes = await this.crew.run(
        round.map(([, { value }]) => this.tryOf(value, care === "fresh", false)),
      );
      for (const [k, [digest, drawn]] of round.entries()) {
        if (k > 0 && this.spent) break;
        tried.add(digest);
        const hasty = this.account(drawn.value, outcomes[k]);
        const failure = hasty && care === "confirmed" ? await this.confirm(drawn.value) : hasty;
        if (failure) return { drawn, failure };
      }
    }
    return undefined;
  }

  /** Takes the first simpler input that still fails, until none does. */
  async descend(start: Failing, simplify: Simplify, care: Care): Promise<Failing> {
    const tried = new Set<number>();
    for (let best = start; ;) {
      this.crew.reached(this.property.domain.size(best.drawn.value));
      const simpler = await this.firstFailing(simplify(best.drawn)[Symbol.iterator](), tried, care);
      if (simpler === undefined) return best;
      best = simpler;
    }
  }
}
