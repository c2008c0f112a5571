// The judge: one query's answers against the right ones, however they arrive. A difference is told in the
// target's own conventions.
import type { Flaw } from "../../oracles/certificate/rejection.ts";
import type { Column } from "../../oracles/column.ts";
import { REQUEST_SIZE } from "../../oracles/external/oracle.ts";
import { TargetFault, type ArrayLengths } from "../../oracles/external/session.ts";
import type { TargetSettings } from "../../oracles/external/settings.ts";
import type { Answer, Arguments } from "../../oracles/questions/question.ts";
import { QUESTIONS, type QuestionName } from "../../oracles/questions/table.ts";
import { View } from "../../oracles/questions/view.ts";
import type { Text } from "../../oracles/text.ts";
import type { Difference } from "../toolkit/contract.ts";
import { referenceOracle } from "../toolkit/kit.ts";
import { ArrayJudge, keyArrayAmong } from "./array-judge.ts";
import { faultIn, type Loaded, type Step } from "./examine.ts";
import type { Scene } from "./questions/asker.ts";
import { ASKERS } from "./questions/table.ts";

export function sceneOf(text: Text, settings: TargetSettings, pattern?: Arguments): Scene {
  return { view: new View(text, settings, referenceOracle), settings, pattern };
}

function wrong(query: string, expected: string, actual: string): Difference {
  return { kind: "wrong", message: `${query}: expected ${expected}, got ${actual}`, query, expected, actual };
}

function describe(name: QuestionName, args: Arguments): string {
  return args.length === 0
    ? name
    : `${name}(${ASKERS[name].showArguments?.(args) ?? Array.from(args).join(", ")})`;
}

function compare(name: QuestionName, view: View, args: Arguments, answer: Answer): Difference | undefined {
  const question = QUESTIONS[name];
  const right = question.right(view, args);
  const [expected, actual] = question.normal
    ? [question.normal(right, view), question.normal(answer, view)]
    : [right, answer];
  if (expected.length === actual.length && expected.every((value, k) => value === actual[k]))
    return undefined;
  const { showAnswers, detail } = ASKERS[name];
  const shown = showAnswers?.(expected, actual, answer) ?? [expected.join(" "), actual.join(" ")];
  return { ...wrong(describe(name, args), shown[0], shown[1]), detail: detail?.(args) };
}

/** No index past the end of an array is asked, since its length is compared first. */
export function compareLength(
  name: QuestionName,
  view: View,
  length: number | undefined,
): Difference | undefined {
  const right = QUESTIONS[name].entries?.(view);
  return length === undefined || length === right
    ? undefined
    : wrong(`${name}.length`, String(right), String(length));
}

function describeFlaw(name: QuestionName, view: View, flaw: Flaw | undefined): Difference {
  if (flaw === undefined) return wrong(name, "a transform that leads back to the text", "one that does not");
  const { index, actual, expected, belongsAt } = flaw;
  const place = (at: number): string => describe(name, [view.toBase(at + 1)]);
  if (belongsAt !== undefined)
    return wrong(place(index), "another position", `${actual}, which belongs at ${place(belongsAt)}`);
  return wrong(place(index), String(expected ?? "a position in the text"), String(actual));
}

/** Requests of about `most` look-ups each. A heavier question goes alone. */
function* requests(
  name: QuestionName,
  scene: Scene,
  most: number,
): Generator<{ asked: Arguments[]; weight: number }> {
  const asker = ASKERS[name];
  let request = { asked: [] as Arguments[], weight: 0 };
  for (const args of asker.draw(scene)) {
    const weight = asker.weight?.(scene.view, args) ?? 1;
    if (request.weight > 0 && request.weight + weight > most) {
      yield request;
      request = { asked: [], weight: 0 };
    }
    request.asked.push(args);
    request.weight += weight;
  }
  if (request.weight > 0) yield request;
}

/** With `singly`, each question is a request of its own, so that a crash can be put down to one. */
async function compareAnswers(
  name: QuestionName,
  scene: Scene,
  loaded: Loaded,
  singly: boolean,
): Promise<Difference | undefined> {
  for (const { asked, weight } of requests(name, scene, singly ? 0 : REQUEST_SIZE)) {
    // An index may put off its work on the whole text until it is first asked.
    const timeoutMs = Math.min(
      2 ** 31 - 1,
      Math.max(loaded.wholeTimeoutMs, loaded.timeoutMs * Math.ceil(weight / REQUEST_SIZE)),
    );
    const answers = await loaded.session.ask(name, asked, timeoutMs).catch((error: unknown) => {
      if (error instanceof TargetFault) return error;
      throw error;
    });
    if (answers instanceof TargetFault) {
      if (asked.length > 1) return { ...faultIn(answers), vague: true };
      return { ...faultIn(answers, describe(name, asked[0])), detail: ASKERS[name].detail?.(asked[0]) };
    }
    for (let k = 0; k < asked.length; k++) {
      const difference = compare(name, scene.view, asked[k], answers[k]);
      if (difference) return difference;
    }
  }
  return undefined;
}

async function compareArray(
  name: QuestionName,
  judge: ArrayJudge,
  fetch: (name: QuestionName) => Promise<Column>,
  lengths: ArrayLengths,
): Promise<Difference | undefined> {
  const { view } = judge;
  const key = keyArrayAmong(Object.keys(lengths) as QuestionName[], view.convention);
  if (key !== undefined && key !== name && !judge.hasReferenceFor(name) && !judge.suffixArray) {
    // Only the key array can vouch for this one. If it is wrong, its own step says so.
    if (compareLength(key, view, lengths[key]) ?? judge.judge(key, await fetch(key))) return undefined;
  }
  const verdict = judge.judge(name, await fetch(name));
  return verdict && describeFlaw(name, view, verdict.flaw());
}

/** One step for each of these queries. */
export function querySteps(
  names: readonly QuestionName[],
  scene: Scene,
  singly = false,
  newJudge = (): ArrayJudge => new ArrayJudge(scene.view),
): Step[] {
  // A certified column is gone once the text is loaded again, and each load states its lengths anew.
  const judges = new WeakMap<ArrayLengths, ArrayJudge>();
  return names.map((name) => ({
    name,
    async run(loaded) {
      const { session, lengths, wholeTimeoutMs } = loaded;
      const { array } = session;
      const wrongLength = compareLength(name, scene.view, lengths[name]);
      if (wrongLength) return wrongLength;
      if (array === undefined || lengths[name] === undefined)
        return compareAnswers(name, scene, loaded, singly);
      const judge = judges.get(lengths) ?? newJudge();
      judges.set(lengths, judge);
      return compareArray(name, judge, (one) => array(one, wholeTimeoutMs), lengths);
    },
  }));
}
