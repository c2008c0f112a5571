// From a sighting to a small counterexample that is known to repeat, or to the reason why it does not.
import { createHash } from "node:crypto";
import { serialize } from "node:v8";
import fc from "fast-check";
import type { Property } from "../../../properties/toolkit/contract.ts";
import { impatient } from "../workers/attempt.ts";
import { bandOf, CLIMB, drawCase, ENUMERATION, placeOf } from "../planning/cases.ts";
import { sameJson, toJson } from "../json.ts";
import type { Failure, Shrunk, Sighting } from "../tasks.ts";

/** Attempts and work make shrinking repeatable. The clock only ends it when the subject is very slow. */
const SHRINK_BUDGET = { attempts: 40_000, work: 60_000_000, ms: 90_000 };

/** A counterexample must fail this often in a row, the first time on a fresh subject, or it is flaky. */
const CONFIRMATIONS = 3;

export type Test = (input: unknown, isolated: boolean, timeoutMs: number) => Promise<Failure | undefined>;

interface Failing {
  readonly drawn: fc.Value<unknown>;
  readonly failure: Failure;
}

type Simplify = (drawn: fc.Value<unknown>) => Iterable<fc.Value<unknown>>;

/** Whether a step is tried on the running subject, is also confirmed there and then, or gets a fresh subject. */
type Care = "hasty" | "confirmed" | "fresh";

class Shrinker {
  attempts = 0;
  private work = 0;
  private readonly deadline = performance.now() + SHRINK_BUDGET.ms;

  constructor(
    private readonly property: Property,
    private readonly kind: Failure["kind"],
    private readonly test: Test,
    private readonly timeoutMs: number,
  ) {}

  get spent(): boolean {
    return (
      this.attempts >= SHRINK_BUDGET.attempts ||
      this.work >= SHRINK_BUDGET.work ||
      performance.now() > this.deadline
    );
  }

  /** The failure of the wanted kind, if the input has it. Hangs are only waited out in full when `patient`. */
  async fails(input: unknown, isolated: boolean, patient: boolean): Promise<Failure | undefined> {
    const size = this.property.domain.size(input);
    this.attempts++;
    this.work += size;
    // Another kind of failure may be slow to come, so it gets more time than a hang that is expected.
    const brief =
      this.kind === "hang"
        ? impatient(this.timeoutMs, size)
        : Math.min(this.timeoutMs, 8 * impatient(this.timeoutMs, size));
    const failure = await this.test(input, isolated, patient ? this.timeoutMs : brief);
    return failure?.kind === this.kind ? failure : undefined;
  }

  async confirm(input: unknown): Promise<Failure | undefined> {
    let failure: Failure | undefined;
    for (let k = this.kind === "hang" ? 1 : CONFIRMATIONS; k > 0; k--) {
      // Starting a subject is dear, so a repeat goes to the running one first.
      failure = (failure && (await this.fails(input, false, true))) ?? (await this.fails(input, true, true));
      if (failure === undefined) break;
    }
    return failure;
  }

  /** Takes the first simpler input that still fails, until none does. */
  async descend(start: Failing, simplify: Simplify, care: Care): Promise<Failing> {
    const tried = new Set<string>();
    for (let best = start; ;) {
      const before = best;
      for (const drawn of simplify(best.drawn)) {
        if (this.spent) return best;
        // Different moves, and later rounds, often arrive at the same input.
        const digest = createHash("sha1").update(serialize(drawn.value)).digest("base64");
        if (tried.has(digest)) continue;
        tried.add(digest);
        const hasty = await this.fails(drawn.value, care === "fresh", false);
        const failure = hasty && care === "confirmed" ? await this.confirm(drawn.value) : hasty;
        if (failure === undefined) continue;
        best = { drawn, failure };
        break;
      }
      if (best === before) return best;
    }
  }
}

interface Start {
  readonly drawn: fc.Value<unknown>;
  readonly simplify: Simplify;
}

function byValue({ domain }: Property, input: unknown): Start {
  return { drawn: new fc.Value(input, undefined), simplify: (drawn) => domain.shrink(drawn) };
}

/** A band's case is regenerated, so that its recipe can shrink before its value does. */
function startingPoint(property: Property, seed: string, sighting: Sighting): Start {
  const { domain } = property;
  const { stream } = placeOf(sighting.case ?? ENUMERATION);
  if (sighting.case !== undefined && stream !== ENUMERATION && stream < CLIMB && domain.bands.length > 0) {
    const drawn = drawCase(property, seed, sighting.case, []);
    const { arbitrary } = domain.bands[bandOf(property, sighting.case)];
    if (sameJson(toJson(drawn.value), sighting.input))
      return { drawn, simplify: ({ value, context }) => arbitrary.shrink(value, context) };
  }
  return byValue(property, domain.parse(sighting.input));
}

export async function shrinkSighting(
  property: Property,
  seed: string,
  sighting: Sighting,
  test: Test,
  timeoutMs: number,
): Promise<Shrunk> {
  const { domain } = property;
  const shrinker = new Shrinker(property, sighting.difference.kind, test, timeoutMs);
  let { drawn, simplify } = startingPoint(property, seed, sighting);
  const recast = domain.recast?.(drawn.value);
  if (recast !== undefined && (await shrinker.fails(recast, true, false)))
    ({ drawn, simplify } = byValue(property, recast));
  const original = { drawn, failure: sighting.difference };
  const result = ({ drawn: { value }, failure }: Failing, verdict: Partial<Shrunk> = {}): Shrunk => ({
    input: toJson(value),
    size: domain.size(value),
    difference: failure,
    attempts: shrinker.attempts,
    complete: !shrinker.spent,
    flaky: false,
    dependsOnState: false,
    ...verdict,
  });

  const patient = sighting.difference.kind !== "hang";
  const failsAgain = await shrinker.fails(drawn.value, false, patient);
  if (failsAgain ?? (await shrinker.fails(drawn.value, true, patient))) {
    const smallest = await shrinker.descend(original, simplify, failsAgain ? "hasty" : "fresh");
    const failure = await shrinker.confirm(smallest.drawn.value);
    if (failure) return result({ ...smallest, failure });
    // The quick descent was misled by leftover state, or by a short timeout.
    if (smallest !== original && (await shrinker.confirm(drawn.value)))
      return result(await shrinker.descend(original, simplify, "confirmed"));
  }
  if (sighting.history !== undefined) {
    const sequence = byValue(property, domain.parse(sighting.history));
    const failure = await shrinker.confirm(sequence.drawn.value);
    if (failure) {
      const smallest = await shrinker.descend({ drawn: sequence.drawn, failure }, sequence.simplify, "hasty");
      const confirmed = await shrinker.confirm(smallest.drawn.value);
      if (confirmed) return result({ ...smallest, failure: confirmed }, { dependsOnState: true });
    }
  }
  return result(original, { flaky: true, complete: false });
}
