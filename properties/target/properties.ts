// The properties of an outside implementation: its answers, and the gadgets as a second opinion.
import { encode, largestInstanceSize } from "../../gadgets/gadget.ts";
import { GADGET_NAMES, GADGETS, type GadgetName } from "../../gadgets/index.ts";
import { fetchOracle } from "../../oracles/external/oracle.ts";
import { textOf, type Text } from "../../oracles/text.ts";
import { tallyShape } from "../toolkit/agreement.ts";
import type { Attempt, Difference, Domain, Property } from "../toolkit/contract.ts";
import { narrowTo } from "../toolkit/define.ts";
import { instancesFor, valuesOf, type Instance } from "../generators/instances.ts";
import { fitsLimits } from "../generators/texts.ts";
import { expectDecoding, tablesFor } from "../paper/reductions.ts";
import { expectAnswers, judgeOf } from "./compare.ts";
import { conventionHint } from "./hints.ts";
import { targetTexts, type TargetInput } from "./inputs.ts";
import type { Subject } from "./subject.ts";

const TARGET_QUERIES = "target/queries";

async function checkTexts(
  subject: Subject,
  { text, earlier }: TargetInput,
  { isolated, timeoutMs, observer }: Attempt,
): Promise<Difference | undefined> {
  const { settings } = subject;
  subject.prepare(isolated || earlier !== undefined);
  for (const one of earlier ?? [])
    await subject.examine(one, timeoutMs, (session) =>
      expectAnswers(session, settings, judgeOf(one, settings), timeoutMs),
    );
  const reference = judgeOf(text, settings);
  tallyShape(reference.oracle, observer);
  return subject.examine(text, timeoutMs, (session) =>
    expectAnswers(session, settings, reference, timeoutMs),
  );
}

function queriesProperty(subject: Subject, domain: Domain<TargetInput>): Property<TargetInput> {
  return {
    id: TARGET_QUERIES,
    statement: `The target answers ${subject.settings.queries.join(", ")} as the reference does`,
    labels: [],
    domain,
    weight: 12,
    timesItself: true,
    check: (input, attempt) => checkTexts(subject, input, attempt),
    explain: ({ text }, { timeoutMs }) => conventionHint(subject, text, timeoutMs),
  };
}

function whyNot(name: GadgetName, { settings }: Subject): string | undefined {
  if (settings.symbols[0] === settings.symbols[1]) return "the gadgets need two symbols";
  if (GADGETS[name].query === "plcp" && settings.lcp === "next") return "its lemma needs lcp=previous";
  const smallest = encode(GADGETS[name], [1]).length;
  const fits = settings.length[0] <= smallest && largestInstanceSize(GADGETS[name], settings.length[1]) > 0;
  return fits ? undefined : `the target does not take the smallest gadget text, of ${smallest} symbols`;
}

/** An instance that fails is recast as its text, so that the finding is a text and shrinks like any other. */
function gadgetProperty(
  name: GadgetName,
  subject: Subject,
  texts: Domain<TargetInput>,
  queries: Property<TargetInput>,
): Property<Instance | TargetInput> {
  const { settings } = subject;
  const gadget = GADGETS[name];
  const skip = whyNot(name, subject);
  const instances = instancesFor(gadget, skip ? 100 : settings.length[1]) as Domain<Instance | TargetInput>;
  const textFor = (instance: Instance): Text =>
    textOf(Array.from(encode(gadget, valuesOf(instance)), (bit) => settings.symbols[0] + bit));
  const isText = (input: unknown): input is TargetInput =>
    typeof input === "object" && input !== null && "text" in input;
  const domainOf = (input: unknown): Domain<Instance | TargetInput> =>
    isText(input) ? (texts as Domain<Instance | TargetInput>) : instances;
  return {
    id: `target/${name}`,
    statement: `${gadget.problem.name} is decoded from the target's ${gadget.query}`,
    labels: [],
    skip,
    timesItself: true,
    domain: {
      ...instances,
      size: (input) => domainOf(input).size(input),
      parse: (json) => domainOf(json).parse(json),
      shrink: (drawn) => domainOf(drawn.value).shrink(drawn),
      recast: (input) => (isText(input) ? input : { text: textFor(input) }),
    },
    check(input, attempt) {
      if (isText(input)) return queries.check(input, attempt);
      const instance = { values: valuesOf(input), text: encode(gadget, valuesOf(input)) };
      const sentinels = Number(settings.sentinel !== "none");
      const tables = tablesFor(gadget, instance, sentinels);
      attempt.observer.length(instance.text.length);
      subject.prepare(attempt.isolated);
      return subject.examine(textFor(input), attempt.timeoutMs, async (session) => {
        const oracle = await fetchOracle(
          session,
          settings,
          instance.text.length + sentinels,
          gadget.query,
          (stub) =>
            gadget.problem.forEachQuery(instance.values, (args) => gadget.decode(stub, tables, ...args)),
          attempt.timeoutMs,
        );
        expectDecoding(gadget, instance.values, tables, oracle);
      });
    },
    explain: (input, { timeoutMs }) =>
      conventionHint(subject, isText(input) ? input.text : textFor(input), timeoutMs),
    filedUnder: (input) => (isText(input) ? TARGET_QUERIES : `target/${name}`),
  };
}

/** With `ownText`, that one text is checked and nothing is generated. */
export function targetProperties(subject: Subject, ownText?: Text): Property[] {
  const texts = targetTexts(subject.settings);
  if (ownText !== undefined) {
    const skip = fitsLimits(ownText, subject.settings)
      ? undefined
      : "the text is outside the target's symbols or lengths";
    return [{ ...queriesProperty(subject, narrowTo(ownText, texts)), skip } as Property];
  }
  const queries = queriesProperty(subject, texts);
  const usable = GADGET_NAMES.filter((name) => subject.settings.queries.includes(GADGETS[name].query));
  return [queries, ...usable.map((name) => gadgetProperty(name, subject, texts, queries))] as Property[];
}
