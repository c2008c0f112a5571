// Infers a tool's conventions and layouts once, from the files that it writes for a few short texts.
import { memorySource } from "../../../oracles/byte-sources.ts";
import { stretchesOf } from "../../../oracles/certificate/entries.ts";
import { TargetFault } from "../../../oracles/external/session.ts";
import type { TargetSettings } from "../../../oracles/external/settings.ts";
import type { QuestionName } from "../../../oracles/questions/table.ts";
import { MAX_SYMBOL, type Text } from "../../../oracles/text.ts";
import { onlyLong } from "../../../properties/generators/long/limits.ts";
import { ArrayJudge } from "../../../properties/target/array-judge.ts";
import { compareLength, sceneOf } from "../../../properties/target/compare.ts";
import { probeTexts } from "../../../properties/target/probes.ts";
import { ArrayFile } from "../files/array-file.ts";
import { holdsSymbols, type Layout, type Layouts } from "../files/layouts.ts";
import { choicesFor, conventionsWithin, type Pins } from "../pins.ts";
import { ToolRunner, type Tool } from "./runner.ts";

/** For a tool that fails on the shortest texts, one probe is this long. */
const LONGER_PROBE = 200;
/** What a file of the wrong length counts for, in wrong entries: more than all of them. */
const MISFIT = 10 * LONGER_PROBE;
/** No right array is nearly this large for a probe of any usual length. */
const LARGEST_FILE = 2 ** 26;

interface Sample {
  readonly text: Text;
  readonly file: ArrayFile;
}

export interface Fit {
  readonly settings: TargetSettings;
  readonly layouts: Layouts;
  /** Why the probes did not bear it out, if they did not. */
  readonly doubt?: string;
}

/** Who asks for long texts alone still gets short probes, since each is judged under every convention. */
function probesFor(given: TargetSettings): Text[] {
  const settings = onlyLong(given) ? { ...given, length: [1, given.length[1]] as const } : given;
  const [shortest, longest] = settings.length;
  const length = [Math.max(shortest, Math.min(LONGER_PROBE, longest)), longest] as const;
  const plain = settings.separator === undefined;
  return [...probeTexts(settings), ...(plain ? probeTexts({ ...settings, length }).slice(1, 2) : [])];
}

async function sample(
  tool: Tool,
  settings: TargetSettings,
  timeoutMs: number,
): Promise<[Sample[], TargetFault?]> {
  const samples: Sample[] = [];
  let fault: TargetFault | undefined;
  for (const text of probesFor(settings)) {
    const runner = new ToolRunner(tool, settings.separator);
    try {
      await runner.run(text, timeoutMs);
      for (const name of settings.queries) {
        const { source, size } = await runner.output(name);
        const bytes = source(0, Math.min(size, LARGEST_FILE));
        samples.push({ text, file: new ArrayFile(name, memorySource(bytes), bytes.length) });
      }
    } catch (error) {
      if (!(error instanceof TargetFault)) throw error;
      // Each hang takes the whole time limit, so the second ends the probing.
      if (error.kind === "hang" && fault?.kind === "hang") break;
      fault = error;
    } finally {
      runner.close();
    }
  }
  return [samples, fault];
}

function wrongEntries({ text, file }: Sample, layout: Layout, settings: TargetSettings): number {
  const column = file.as(layout);
  if (typeof column === "string") return 2 * MISFIT;
  const { view } = sceneOf(text, settings);
  if (compareLength(file.name, view, column.length))
    return MISFIT * (2 - nearness(column.length, text.length));
  return new ArrayJudge(view).compare(file.name, column)?.objections ?? 0;
}

/** From 0 to 1, so that a file that lacks an entry is still read in its true width. */
const nearness = (a: number, b: number): number => Math.min(a, b) / Math.max(a, b, 1);

function bestLayout(
  name: QuestionName,
  samples: readonly Sample[],
  settings: TargetSettings,
  pins: Pins,
): { layout: Layout; wrong: number } {
  const own = samples.filter(({ file }) => file.name === name);
  const pinned = pins.layouts[name];
  const layouts = new Set<Layout>(
    pinned ? [pinned] : [...own.flatMap(({ file }) => file.layouts()), "u32le"],
  );
  return [...layouts]
    .map((layout) => ({
      layout,
      wrong: own.reduce((sum, one) => sum + wrongEntries(one, layout, settings), 0),
    }))
    .sort((a, b) => a.wrong - b.wrong)[0];
}

/** Any value may stand for the sentinel here, since it has to do so on every probe and on all later texts. */
function markersIn(samples: readonly Sample[], { separator = -1 }: TargetSettings): number[] {
  const first = samples.find(({ file }) => holdsSymbols(file.name));
  const strangers = first?.file.readings().flatMap(({ column }) => {
    const values = [...stretchesOf(column)].flatMap(([entries]) => [...entries]);
    const others = values.filter((value) => !first.text.includes(value) && Math.abs(value) <= MAX_SYMBOL);
    return others.length === 1 ? others : [];
  });
  return [...new Set([-1, ...(strangers ?? []), separator])];
}

export async function probe(tool: Tool, pins: Pins, timeoutMs: number): Promise<Fit> {
  const { queries } = pins.settings;
  const inferMarker = (settings: TargetSettings): boolean =>
    !pins.words.has("marker") && choicesFor(queries, settings).includes("marker");
  const conventions = conventionsWithin(pins);
  if (
    conventions.length === 1 &&
    !inferMarker(conventions[0]) &&
    queries.every((name) => name in pins.layouts)
  )
    return { settings: conventions[0], layouts: pins.layouts };

  const [samples, fault] = await sample(tool, pins.settings, timeoutMs);
  const markers = markersIn(samples, pins.settings);
  let best = { settings: conventions[0], layouts: {}, wrong: Infinity };
  for (const settings of conventions.flatMap((one) =>
    inferMarker(one) ? markers.map((marker) => ({ ...one, marker })) : [one],
  )) {
    const fits = queries.map((name) => ({ name, ...bestLayout(name, samples, settings, pins) }));
    const wrong = fits.reduce((sum, fit) => sum + fit.wrong, 0);
    if (wrong < best.wrong)
      best = { settings, layouts: Object.fromEntries(fits.map(({ name, layout }) => [name, layout])), wrong };
    if (wrong === 0) break;
  }
  const misfit = best.wrong > 0 ? "no convention makes the tool's files right on the probe texts" : undefined;
  const doubt = fault ? `the tool failed on a probe text (${fault.message})` : misfit;
  return { settings: best.settings, layouts: best.layouts, doubt };
}
