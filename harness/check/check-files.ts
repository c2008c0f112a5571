// Is this output right? A text and the files of its arrays go in, and a result for each array comes out.
import type { Flaw } from "../../oracles/certificate/rejection.ts";
import { LINEAR_MAX_LENGTH } from "../../oracles/linear/suffix-array.ts";
import { CHOICES } from "../../oracles/questions/convention.ts";
import type { QuestionName } from "../../oracles/questions/table.ts";
import { UsageError } from "../errors.ts";
import { formatCount } from "../report/text.ts";
import { fittingAll, formsOf, spelled, type ReadText } from "./candidates.ts";
import { explain } from "./explain.ts";
import type { ArrayFile } from "./files/array-file.ts";
import type { Layout } from "./files/layouts.ts";
import { infer, isRight, type Bench, type Outcome, type Trial } from "./infer.ts";
import { conventionsWithin, formatPins, type Paths, type Pins } from "./pins.ts";
import { impossibleSize } from "./sizes.ts";

export interface ArrayResult {
  readonly name: QuestionName;
  readonly file: string;
  readonly status: "right" | "wrong" | "unchecked";
  readonly layout?: Layout;
  readonly entries?: number;
  readonly flaw?: Flaw;
  readonly explanation: readonly string[];
}

export interface CheckResult {
  readonly right: boolean;
  /** The text as it was judged, with its separators. Unknown if no file has a possible size. */
  readonly symbols?: number;
  readonly records?: "joined" | "collection";
  /** The value of --settings that pins what was inferred. */
  readonly settings?: string;
  /** Other settings than the given ones, under which all the arrays are right. */
  readonly rightUnder?: string;
  readonly arrays: readonly ArrayResult[];
}

function resultOf(outcome: Outcome, bench: Bench): Omit<ArrayResult, "name" | "file"> {
  const { name, layout, column, verdict } = outcome;
  const read = { layout, entries: column.length };
  if (verdict === undefined) return { status: "right", ...read, explanation: [] };
  bench.turnTo(name, "looking for the wrong entry of");
  const flaw = verdict.flaw();
  return { status: "wrong", ...read, flaw, explanation: explain(outcome, flaw) };
}

/** The best trial, or why there is none. */
function trialOf(read: ReadText, files: readonly ArrayFile[], pins: Pins, bench: Bench): Trial | string {
  const forms = spelled(read, files, pins);
  if (forms.length === 0)
    return "each file has a possible size, but not under the same convention (has only one a sentinel?): check them one at a time";
  return (
    infer(forms, files, pins, bench) ??
    `past ${formatCount(LINEAR_MAX_LENGTH)} symbols, an array is checked only along with sa or bwt, and lpf and bwt=rotations not at all`
  );
}

function settingsOf({ convention, outcomes }: Trial, pins: Pins): string {
  return formatPins(convention, Object.fromEntries(outcomes.map(({ name, layout }) => [name, layout])), pins);
}

function rightIfUnpinned(
  failed: Trial,
  files: readonly ArrayFile[],
  pins: Pins,
  bench: Bench,
): string | undefined {
  const free = { ...pins, words: new Map([...pins.words].filter(([name]) => !(name in CHOICES))) };
  if (free.words.size === pins.words.size) return undefined;
  const form = fittingAll(
    { text: failed.form.text, conventions: conventionsWithin(free, failed.convention.separator) },
    files,
    free,
  );
  const trial = infer([form], files, free, bench);
  return trial && isRight(trial) ? settingsOf(trial, free) : undefined;
}

export function checkFiles(
  read: ReadText,
  files: readonly ArrayFile[],
  paths: Paths,
  pins: Pins,
  bench: Bench,
): CheckResult {
  const forms = formsOf(read, pins);
  const pathOf = ({ name }: ArrayFile): string => paths[name] ?? name;
  const misfits = new Map(files.map((file) => [file, impossibleSize(file, pathOf(file), forms, pins)]));
  const possible = files.filter((file) => !misfits.get(file));
  const trial = possible.length === 0 ? "" : trialOf(read, possible, pins, bench);
  if (typeof trial === "string" && possible.length === files.length) throw new UsageError(trial);
  const outcomes = typeof trial === "string" ? [] : trial.outcomes;
  const arrays = files.map((file): ArrayResult => {
    const [named, misfit] = [{ name: file.name, file: pathOf(file) }, misfits.get(file)];
    if (misfit) return { ...named, status: "wrong", explanation: misfit };
    const outcome = outcomes.find(({ name }) => name === file.name);
    if (outcome) return { ...named, ...resultOf(outcome, bench) };
    const reason =
      typeof trial === "string" ? trial : `it is judged from ${outcomes[0].name}, which is wrong`;
    return { ...named, status: "unchecked", explanation: [reason] };
  });
  const right = arrays.every(({ status }) => status === "right");
  if (typeof trial === "string") return { right, arrays };
  const { text, records } = trial.form;
  const rightUnder =
    right || possible.length < files.length ? undefined : rightIfUnpinned(trial, files, pins, bench);
  return { right, symbols: text.length, records, settings: settingsOf(trial, pins), rightUnder, arrays };
}
