// From a sighting to a small counterexample that is known to repeat, or to the reason why it does not.
import fc from "fast-check";
import type { Property } from "../../../properties/toolkit/contract.ts";
import { failureOf } from "../workers/attempt.ts";
import { bandOf, CLIMB, drawCase, ENUMERATION, placeOf } from "../planning/cases.ts";
import { sameJson, toJson } from "../json.ts";
import type { Shrunk, Sighting } from "../tasks.ts";
import { Shrinker, type Crew, type Failing, type Simplify } from "./shrinker.ts";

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

/** The input spelled out with what the check chose for it, and then shrunk together with that. */
async function pinned(property: Property, shrinker: Shrinker, best: Failing): Promise<Failing> {
  const { value } = best.drawn;
  const patient = best.failure.kind !== "hang";
  const sharper = best.failure.vague ? await shrinker.fails(value, true, patient, true) : best.failure;
  if (sharper?.detail === undefined) return { ...best, failure: sharper ?? best.failure };
  const { drawn, simplify } = byValue(
    property,
    property.domain.parse(toJson({ ...(value as object), ...sharper.detail })),
  );
  const smallest = await shrinker.descend({ drawn, failure: sharper }, simplify, "hasty");
  for (const candidate of new Set([smallest.drawn, drawn])) {
    const failure = await shrinker.confirm(candidate.value);
    if (failure) return { drawn: candidate, failure };
  }
  return { ...best, failure: sharper };
}

/** The smallest form of a failure that needs no earlier input, if it is one. */
async function shrinkAlone(
  shrinker: Shrinker,
  original: Failing,
  simplify: Simplify,
): Promise<Failing | undefined> {
  const { value } = original.drawn;
  const patient = original.failure.kind !== "hang";
  const failsAgain = await shrinker.fails(value, false, patient);
  if (!(failsAgain ?? (await shrinker.fails(value, true, patient)))) return undefined;
  const smallest = await shrinker.descend(original, simplify, failsAgain ? "hasty" : "fresh");
  const failure = await shrinker.confirm(smallest.drawn.value);
  if (failure) return { ...smallest, failure };
  // The quick descent was misled by leftover state, or by a short timeout.
  const confirmed = smallest === original ? undefined : await shrinker.confirm(value);
  return confirmed && shrinker.descend({ ...original, failure: confirmed }, simplify, "confirmed");
}

async function shrinkWithHistory(
  shrinker: Shrinker,
  { drawn, simplify }: Start,
): Promise<Failing | undefined> {
  const first = await shrinker.confirm(drawn.value);
  if (first === undefined) return undefined;
  const smallest = await shrinker.descend({ drawn, failure: first }, simplify, "hasty");
  const failure = await shrinker.confirm(smallest.drawn.value);
  return failure && { ...smallest, failure };
}

export async function shrinkSighting(
  property: Property,
  seed: string,
  sighting: Sighting,
  crew: Crew,
  timeoutMs: number,
): Promise<Shrunk> {
  const { domain } = property;
  const shrinker = new Shrinker(property, sighting, crew, timeoutMs);
  let { drawn, simplify } = startingPoint(property, seed, sighting);
  const recast = domain.recast?.(drawn.value);
  if (recast !== undefined && (await shrinker.fails(recast, true, false)))
    ({ drawn, simplify } = byValue(property, recast));
  const original = { drawn, failure: sighting.difference };
  const result = ({ drawn: { value }, failure }: Failing, verdict: Partial<Shrunk> = {}): Shrunk => ({
    input: toJson(value),
    size: domain.size(value),
    difference: failureOf(failure),
    attempts: shrinker.attempts,
    complete: !shrinker.spent,
    flaky: false,
    dependsOnState: false,
    ...verdict,
  });

  let alone = await shrinkAlone(shrinker, original, simplify);
  // One part of a check may fail only after another has run.
  if (alone === undefined && shrinker.focused) {
    shrinker.focused = false;
    alone = await shrinkAlone(shrinker, original, simplify);
  }
  if (alone) return result(await pinned(property, shrinker, alone));
  const sequence =
    sighting.history === undefined
      ? undefined
      : await shrinkWithHistory(shrinker, byValue(property, domain.parse(sighting.history)));
  return sequence
    ? result(sequence, { dependsOnState: true })
    : result(original, { flaky: true, complete: false });
}
