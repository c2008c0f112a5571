// What --settings says about arrays in files, and what is left to infer.
import { parseSettings, type TargetSettings } from "../../oracles/external/settings.ts";
import { oneOf } from "../../oracles/one-of.ts";
import { alternativesTo } from "../../oracles/questions/alternatives.ts";
import { CHOICES, type Convention } from "../../oracles/questions/convention.ts";
import { QUESTIONS, type QuestionName } from "../../oracles/questions/table.ts";
import { messageOf, UsageError } from "../errors.ts";
import { ARRAY_NAMES, holdsSymbols, LAYOUTS, type Layouts } from "./files/layouts.ts";

export type Paths = Partial<Record<QuestionName, string>>;

/** Reads the values of --array. */
export function parseArrays(given: readonly string[]): Paths {
  const paths: Paths = {};
  for (const one of given) {
    const [word, path] = one.split(/=(.*)/s) as [string, string?];
    const name = ARRAY_NAMES.find((array) => array === word);
    if (name === undefined || !path)
      throw new UsageError(`--array ${one}: give NAME=FILE, where NAME is one of ${ARRAY_NAMES.join(", ")}`);
    if (name in paths) throw new UsageError(`--array names ${name} twice`);
    paths[name] = path;
  }
  return paths;
}

export const namesIn = (paths: Paths): QuestionName[] => ARRAY_NAMES.filter((name) => name in paths);

export interface Pins {
  /** With the defaults for all that is not pinned. */
  readonly settings: TargetSettings;
  readonly layouts: Layouts;
  /** The settings as they were written, but for layout=. */
  readonly words: ReadonlyMap<string, string>;
}

function parseLayouts(value: string | undefined, names: readonly QuestionName[]): Layouts {
  const pairs = (value?.split(",") ?? []).map((item) => {
    const [name, layout] = item.split(":") as [string, string?];
    if (layout === undefined) throw new RangeError(`layout: write it as ${names[0]}:u32le, for each array`);
    return [oneOf("layout", name, ARRAY_NAMES), oneOf("layout", layout, LAYOUTS)];
  });
  return Object.fromEntries(pairs) as Layouts;
}

/** The bytes on the larger side of a separator. */
function bytesBeside(separator: string | undefined): string {
  if (separator === undefined) return "0..255";
  const symbol = /^\d+$/.test(separator) ? Number(separator) : separator.charCodeAt(0);
  return symbol < 128 ? `${symbol + 1}..255` : `0..${Math.min(symbol - 1, 255)}`;
}

export function parsePins(given: string | undefined, names: readonly QuestionName[], symbols?: string): Pins {
  const all = (given ?? "").split(/\s+/).filter(Boolean);
  const words = new Map(all.map((word) => [word.split("=")[0], word.slice(word.indexOf("=") + 1)]));
  try {
    const foreign = ["queries", "wire"].find((name) => words.has(name));
    if (foreign) throw new RangeError(`${foreign}= is for a ready line; arrays are named with --array`);
    const layouts = parseLayouts(words.get("layout"), names);
    words.delete("layout");
    const settings = parseSettings(
      [
        `queries=${names.join()} wire=binary symbols=${symbols ?? bytesBeside(words.get("separator"))}`,
        ...all.filter((word) => !word.startsWith("layout=")),
      ].join(" "),
    );
    if (Math.max(settings.symbols[1], settings.separator ?? 0) > 255)
      throw new RangeError("a text file holds bytes, so no symbol can be above 255");
    return { settings, layouts, words };
  } catch (error) {
    throw new UsageError(`--settings: ${messageOf(error)}`);
  }
}

/** The conventions that make a difference to these arrays. */
export function choicesFor(names: readonly QuestionName[], convention: Convention): (keyof Convention)[] {
  const open = new Set(alternativesTo(convention, names).flatMap((changes) => Object.keys(changes)));
  if (!names.some((name) => QUESTIONS[name].givesPosition)) open.delete("base");
  const choices = (Object.keys(CHOICES) as (keyof Convention)[]).filter((choice) => open.has(choice));
  const marks = (name: QuestionName): boolean => name === "access" || convention.bwt !== "primary";
  if (convention.sentinel !== "none" && names.filter(holdsSymbols).some(marks)) choices.push("marker");
  if (convention.separator !== undefined) choices.push("separator");
  return choices;
}

/** Every convention that the pins leave open, the commonest first. Files mostly count from 0. */
export function conventionsWithin(
  { settings, words }: Pins,
  separator = settings.separator,
): TargetSettings[] {
  const usual = { ...settings, separator, base: words.has("base") ? settings.base : 0 } as const;
  const open = choicesFor(settings.queries, usual).filter((choice) => !words.has(choice)) as string[];
  return [{}, ...alternativesTo(usual, settings.queries)]
    .filter((changes) => Object.keys(changes).every((choice) => open.includes(choice)))
    .map((changes) => ({ ...usual, ...changes }));
}

/** The value of --settings that leaves nothing to infer for the arrays that have a layout. */
export function formatPins(convention: Convention, layouts: Layouts, { words }: Pins): string {
  const names = namesIn(layouts);
  const chosen = choicesFor(names, convention).map((choice) => [choice, convention[choice]] as const);
  const layout = names.map((name) => [name, layouts[name]].join(":")).join();
  return [...new Map<string, unknown>([...chosen, ...words]), ["layout", layout]]
    .map((setting) => setting.join("="))
    .join(" ");
}
