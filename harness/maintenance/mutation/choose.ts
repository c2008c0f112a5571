// Which edits to try, and which properties to run on each.
import { Rng } from "../../../properties/toolkit/random.ts";
import { editsOf, KINDS, type Edit } from "./edits.ts";
import type { Schedule, Trial } from "./trial.ts";

/** The folders to edit, each with the properties that are most likely to notice. */
const FIRST: Record<string, RegExp> = {
  "oracles/linear/": /^(oracle\/|large\/(linear|sort))/,
  "oracles/compressed/": /^(part\/|grammar\/|compressed\/(runs|blocks|grammar)|cost\/|large\/)/,
  "gadgets/": /^(reduction\/|size\/|large\/)/,
};

/** A check hangs once it has taken this many times as long as on the unchanged code, and two seconds more. */
const PATIENCE = 4;

/** A trial of the unchanged code, and the names of the functions that its properties called. */
export interface Baseline extends Trial {
  readonly names: readonly string[];
}

export function editable(sources: ReadonlyMap<string, string>): [file: string, source: string][] {
  return [...sources].filter(([file]) => Object.keys(FIRST).some((folder) => file.startsWith(folder)));
}

/** Every edit in a seeded order, the kinds taking turns. There are far more operators than typed arrays. */
export function allEdits(sources: ReadonlyMap<string, string>, seed: string): Edit[] {
  const edits = editable(sources).flatMap(([file, source]) => editsOf(file, source));
  const rng = new Rng(seed);
  return KINDS.flatMap((kind) =>
    rng.shuffle(edits.filter((edit) => edit.kind === kind)).map((edit, turn) => ({ edit, turn })),
  )
    .sort((a, b) => a.turn - b.turn)
    .map(({ edit }) => edit);
}

/** The properties that call the edited function, or anything in the file if it is a constant. */
export function scheduleFor({ file, within, kind }: Edit, { held, names }: Baseline): Schedule {
  const name = `${file}#${within}`;
  const likely = Object.entries(FIRST).find(([folder]) => file.startsWith(folder))?.[1];
  const isLate = (id: string): number =>
    Number(kind === "narrowing" ? !/^(large|sweep|part)\//.test(id) : !likely?.test(id));
  return held
    .filter(({ calls }) =>
      calls.some((call) => (within === "" ? names[call].startsWith(name) : names[call] === name)),
    )
    .sort((a, b) => isLate(a.id) - isLate(b.id) || a.cpuMs - b.cpuMs)
    .map(({ id, cpuMs }) => ({ id, limitMs: Math.round(2000 + PATIENCE * cpuMs) }));
}
