// The properties of an outside implementation: its answers, and the gadgets as a second opinion.
import { GADGET_NAMES, GADGETS } from "../../gadgets/index.ts";
import type { Adapter } from "../../oracles/external/adapter.ts";
import { FunctionSession } from "../../oracles/external/function-session.ts";
import { freeResources } from "../../oracles/external/resources.ts";
import { completeSettings } from "../../oracles/external/settings.ts";
import type { Text } from "../../oracles/text.ts";
import { isLong, lengthOf } from "../generators/long/recipe.ts";
import { textSpace } from "../generators/spaces.ts";
import type { TextInput } from "../generators/texts.ts";
import { tallyShape } from "../toolkit/agreement.ts";
import type { Attempt, Difference, Domain, Property } from "../toolkit/contract.ts";
import { narrowTo } from "../toolkit/define.ts";
import { capacityFor, longestSorted } from "./capacity.ts";
import { querySteps, sceneOf } from "./compare.ts";
import { examine, outcomeOf, stepAt } from "./examine.ts";
import { gadgetProperty } from "./gadgets.ts";
import { conventionHint } from "./hints.ts";
import { spelledOut, targetTexts, type TargetInput } from "./inputs.ts";
import { Subject } from "./subject.ts";

/** Telling how repetitive a text is takes its suffix array, which a longer one may otherwise do without. */
const LONGEST_TALLIED = 10_000;

async function checkTexts(
  subject: Subject,
  input: TargetInput,
  attempt: Attempt,
): Promise<Difference | undefined> {
  const { settings } = subject;
  const { focus, timeoutMs, observer } = attempt;
  if (isLong(input) && attempt.passedBefore) return undefined;
  if (isLong(input) && lengthOf(input) > subject.longest) return outcomeOf("skip", observer);
  const { text, earlier, pattern } = spelledOut(input);
  const scene = sceneOf(text, settings, pattern);
  if (focus === undefined && text.length > 0 && text.length <= LONGEST_TALLIED)
    tallyShape(scene.view.oracle, observer);
  if (attempt.passedBefore) return undefined;
  // A long text goes to a fresh target, so that it is never spelled out as part of a history.
  subject.prepare(attempt.isolated || earlier !== undefined || isLong(input));
  for (const one of earlier ?? [])
    await examine(subject, one, querySteps(settings.queries, sceneOf(one, settings)), timeoutMs);
  const names = settings.queries.filter((name) => focus === undefined || name === stepAt(focus));
  const steps = querySteps(names, scene, attempt.pinpoint);
  return outcomeOf(
    await examine(subject, text, steps, timeoutMs, text.length > longestSorted(settings)),
    observer,
  );
}

function queriesProperty(subject: Subject, domain: Domain<TargetInput>): Property<TargetInput> {
  return {
    id: "target/queries",
    statement: `The target answers ${subject.settings.queries.join(", ")} as the reference does`,
    labels: [],
    domain,
    weight: 12,
    timesItself: true,
    avoidsRepeats: true,
    check: (input, attempt) => checkTexts(subject, input, attempt),
    explain: (input, { timeoutMs }) =>
      conventionHint(subject, isLong(input) ? undefined : input.text, timeoutMs),
  };
}

/** With `ownText`, that one text is checked and nothing is generated. */
export function targetProperties(subject: Subject, ownText?: Text): Property[] {
  const { settings } = subject;
  const space = textSpace(settings);
  const texts = targetTexts(space, settings);
  if (ownText !== undefined) {
    const skip = space.fits(ownText) ? undefined : "the text is outside the target's symbols or lengths";
    return [
      {
        ...queriesProperty(subject, narrowTo(ownText, texts as Domain<TextInput>) as Domain<TargetInput>),
        skip,
      } as Property,
    ];
  }
  const queries = queriesProperty(subject, texts);
  const usable = GADGET_NAMES.filter((name) => settings.queries.includes(GADGETS[name].query));
  return [queries, ...usable.map((name) => gadgetProperty(name, subject, queries))] as Property[];
}

/** The properties of an adapter that is called on this thread. */
export function adapterProperties(adapter: Adapter): Property[] {
  const settings = completeSettings(adapter.settings);
  const { longest, warning } = capacityFor(settings, freeResources(1));
  for (const cut of [...settings.cuts, warning]) if (cut !== undefined) process.emitWarning(cut);
  return targetProperties(
    new Subject(settings, () => Promise.resolve(new FunctionSession(adapter, settings)), longest),
  );
}
