// Finds the convention under which the files are right, or else the one under which they are closest to it.
// A wrong convention mostly fails in the first rows, so trying many costs little more than one pass.
import { GLANCE, rowsOutOfOrder } from "../../oracles/certificate/misplaced.ts";
import { SuffixOrder } from "../../oracles/certificate/order.ts";
import type { Column } from "../../oracles/column.ts";
import type { Convention } from "../../oracles/questions/convention.ts";
import type { QuestionName } from "../../oracles/questions/table.ts";
import { keyArrayAmong, type ArrayJudge, type Verdict } from "../../properties/target/array-judge.ts";
import { readingsThatFit, type Form } from "./candidates.ts";
import type { ArrayFile, Reading } from "./files/array-file.ts";
import { holdsSymbols } from "./files/layouts.ts";
import { markerIn } from "./marks.ts";
import { choicesFor, type Pins } from "./pins.ts";

/** A suffix array is sampled in this many places, from its first row to its last. */
const [SAMPLES, SAMPLE_ROWS] = [64, 64];

export interface Outcome extends Reading {
  readonly name: QuestionName;
  readonly judge: ArrayJudge;
  /** Nothing, if the array is right. */
  readonly verdict: Verdict | undefined;
}

interface Candidate {
  readonly form: Form;
  readonly convention: Convention;
  readonly readings: ReadonlyMap<QuestionName, readonly Reading[]>;
}

export interface Trial extends Candidate {
  /** If the array that vouches for the others is wrong, it is the only one. */
  readonly outcomes: readonly Outcome[];
}

export const isRight = ({ outcomes }: Trial): boolean => outcomes.every(({ verdict }) => !verdict);

export interface Bench {
  judgeFor(text: Uint8Array, convention: Convention): ArrayJudge;
  /** Is told what happens next. */
  turnTo(name: QuestionName, doing: string): void;
}

function disorderOf(order: SuffixOrder, sa: Column): number {
  const rows = Math.min(SAMPLE_ROWS, order.n);
  const starts = Array.from({ length: SAMPLES }, (_, k) =>
    Math.round((k * (order.n - rows)) / (SAMPLES - 1)),
  );
  const wrong = starts.flatMap((from) => [...rowsOutOfOrder({ order, sa }, from, from + rows, GLANCE)]);
  return new Set(wrong).size;
}

/** Those in which a sample of the suffix array looks best. One that is right has no disorder, so it stays. */
function bestSorted(candidates: readonly Candidate[]): Candidate[] {
  const scored = candidates.flatMap((candidate) =>
    (candidate.readings.get("sa") ?? []).map((reading) => ({
      candidate: { ...candidate, readings: new Map(candidate.readings).set("sa", [reading]) },
      disorder: disorderOf(new SuffixOrder(candidate.form.text, candidate.convention), reading.column),
    })),
  );
  const least = Math.min(...scored.map(({ disorder }) => disorder));
  return scored.filter(({ disorder }) => disorder === least).map(({ candidate }) => candidate);
}

function candidatesIn(form: Form, files: readonly ArrayFile[], pins: Pins): Candidate[] {
  const names = files.map(({ name }) => name);
  let found: { marker: number | undefined } | undefined;
  return form.conventions.map((convention) => {
    const readings = new Map(
      files.map((file) => [file.name, readingsThatFit(file, form.text, convention, pins)]),
    );
    if (pins.words.has("marker") || !choicesFor(names, convention).includes("marker"))
      return { form, convention, readings };
    const columns = names.filter(holdsSymbols).flatMap((name) => readings.get(name) ?? []);
    found ??= {
      marker: columns.map(({ column }) => markerIn(column, form.text)).find((one) => one !== undefined),
    };
    return { form, convention: { ...convention, marker: found.marker ?? convention.marker }, readings };
  });
}

/** More arrays that are right, then more rows that passed, then fewer objections. */
function closest<T>(options: readonly T[], outcomesOf: (option: T) => readonly Outcome[]): T {
  const total = (option: T, measure: (verdict: Verdict | undefined) => number): number =>
    outcomesOf(option).reduce((sum, { verdict }) => sum + measure(verdict), 0);
  const lead = (a: T, b: T, measure: (verdict: Verdict | undefined) => number): number =>
    total(b, measure) - total(a, measure);
  return options.toSorted(
    (a, b) =>
      lead(a, b, (verdict) => Number(!verdict)) ||
      lead(a, b, (verdict) => verdict?.passed ?? 0) ||
      lead(a, b, (verdict) => -(verdict?.objections ?? 0)),
  )[0];
}

/** Tries candidates that put the suffixes in one order, so that they share a judge and many a verdict. */
class Trials {
  private readonly known = new Map<string, Outcome>();
  private judge?: ArrayJudge;

  constructor(
    private readonly bench: Bench,
    private readonly method: "judge" | "compare",
  ) {}

  private outcome(name: QuestionName, reading: Reading, { form, convention }: Candidate): Outcome {
    const key = [
      name,
      reading.layout,
      ...choicesFor([name], convention).map((choice) => convention[choice]),
    ].join();
    let outcome = this.known.get(key);
    if (outcome === undefined) {
      const judge = (this.judge =
        this.judge?.under(convention) ?? this.bench.judgeFor(form.text, convention));
      this.bench.turnTo(name, "checking");
      outcome = { ...reading, name, judge, verdict: judge[this.method](name, reading.column) };
      this.known.set(key, outcome);
    }
    return outcome;
  }

  try(candidate: Candidate): Trial {
    const names = [...candidate.readings.keys()];
    const key = keyArrayAmong(names, candidate.convention);
    const outcomes: Outcome[] = [];
    for (const name of new Set([...(key ? [key] : []), ...names])) {
      const tried: Outcome[] = [];
      for (const reading of candidate.readings.get(name) ?? [])
        if (tried.every(({ verdict }) => verdict)) tried.push(this.outcome(name, reading, candidate));
      outcomes.push(closest(tried, (outcome) => [outcome]));
      if (name === key && outcomes[0].verdict && this.method === "judge") break;
    }
    return { ...candidate, outcomes };
  }
}

function bestTrial(candidates: readonly Candidate[], bench: Bench, method: "judge" | "compare"): Trial {
  const orderOf = ({ convention: { base, sentinel, separator, separators } }: Candidate): string =>
    [base, sentinel, separator, separators].join();
  let best: Trial | undefined;
  for (const order of new Set(candidates.map(orderOf))) {
    const trials = new Trials(bench, method);
    for (const candidate of candidates.filter((one) => orderOf(one) === order)) {
      const trial = trials.try(candidate);
      if (isRight(trial)) return trial;
      best = closest([best ?? trial, trial], ({ outcomes }) => outcomes);
    }
  }
  return best as Trial;
}

/** Nothing, if the text is too long for these arrays to be judged under any convention. */
export function infer(
  forms: readonly Form[],
  files: readonly ArrayFile[],
  pins: Pins,
  bench: Bench,
): Trial | undefined {
  const names = files.map(({ name }) => name);
  const judgeOf = ({ form, convention }: Candidate): ArrayJudge => bench.judgeFor(form.text, convention);
  const all = forms
    .flatMap((form) => candidatesIn(form, files, pins))
    .filter((one) => judgeOf(one).canJudge(names));
  if (all.length === 0) return undefined;
  if (names.includes("sa")) return bestTrial(bestSorted(all), bench, "judge");
  const trial = bestTrial(all, bench, "judge");
  // The walk of a wrong BWT does not tell how wrong it is, and so which convention was meant. A sort does.
  const sortable = all.filter((one) => names.every((name) => judgeOf(one).hasReferenceFor(name)));
  const walkFailed = trial.outcomes.some(({ name, verdict }) => name === "bwt" && verdict);
  return walkFailed && sortable.length > 0 ? bestTrial(sortable, bench, "compare") : trial;
}
