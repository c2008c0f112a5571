// The `ready` line of the target protocol: what a target answers, and in which conventions.
import { alphabetFrom, rankIn, type Alphabet, type Range } from "../alphabet.ts";
import { shortestCollection } from "../collection.ts";
import { oneOf } from "../one-of.ts";
import { CHOICES, type Convention } from "../questions/convention.ts";
import { QUESTION_NAMES, type QuestionName } from "../questions/table.ts";
import { MAX_SYMBOL } from "../text.ts";

export const PROTOCOL_VERSION = 1;
export const MAX_LENGTH = 4_000_000_000;

export interface TargetSettings extends Convention, Alphabet {
  readonly queries: readonly QuestionName[];
  /** The lengths of a text, of a member of a collection without its separator, and of a pattern. */
  readonly length: Range;
  readonly members: Range;
  readonly patterns: Range;
  /** With "binary", texts and whole arrays travel as bytes. */
  readonly wire: "lines" | "binary";
  /** Where a declared range reaches beyond what can be sent, in words for the user. */
  readonly cuts: readonly string[];
}

/** Settings as an adapter writes them: only `queries` is required. */
export type DeclaredSettings = Partial<Omit<TargetSettings, "symbols" | "listed" | "cuts">> &
  Pick<TargetSettings, "queries"> & {
    /** Two numbers are a range. More are a list, as is a string such as "65,84" or "ACGT". */
    readonly symbols?: readonly number[] | string;
  };

/** These are always written out. */
const BASIC = {
  queries: "",
  base: "1",
  sentinel: "none",
  lcp: "previous",
  symbols: "0..255",
  length: "1..1000000",
};

const DEFAULTS = {
  ...BASIC,
  marker: "-1",
  bwt: "suffixes",
  lce: "any",
  separator: "",
  separators: "rising",
  members: `1..${MAX_LENGTH}`,
  patterns: `1..${MAX_LENGTH}`,
  wire: "lines",
};

type Name = keyof typeof DEFAULTS;
const NAMES = Object.keys(DEFAULTS) as Name[];

/** A range that ends in N has no limit of its own. */
function rangeOf(name: Name, value: string, [floor, ceiling]: Range, cuts: string[]): Range {
  const match = /^(\d+)\.\.(\d+|N)$/.exec(value);
  if (match === null) throw new RangeError(`${name}: ${JSON.stringify(value)} is not of the form LOW..HIGH`);
  const declared = [Number(match[1]), match[2] === "N" ? ceiling : Number(match[2])];
  const [low, high] = [Math.max(declared[0], floor), Math.min(declared[1], ceiling)];
  if (low > high) throw new RangeError(`${name}: ${value} holds nothing of ${floor}..${ceiling}`);
  if (low !== declared[0] || high !== declared[1])
    cuts.push(`the target declares ${name}=${value}, but only ${low}..${high} can be sent`);
  return [low, high];
}

/** A number, or one character that is no digit. */
function symbolOf(name: Name, value: string, lowest: number): number {
  const symbol = /^-?\d+$/.test(value) ? Number(value) : /^[!-~]$/.test(value) ? value.charCodeAt(0) : NaN;
  if (symbol >= lowest && symbol <= MAX_SYMBOL) return symbol;
  throw new RangeError(
    `${name}: ${JSON.stringify(value)} is neither a character nor a number in ${lowest}..${MAX_SYMBOL}`,
  );
}

function alphabetOf(value: string, cuts: string[]): Alphabet {
  if (value.includes("..")) return { symbols: rangeOf("symbols", value, [0, MAX_SYMBOL], cuts) };
  const items = value.split(/^[A-Za-z]+$/.test(value) ? "" : ",");
  return alphabetFrom(items.map((item) => symbolOf("symbols", item, 0)));
}

function checkCollection(
  { separator, length, members, ...alphabet }: TargetSettings,
  given: Partial<Record<Name, string>>,
): void {
  if (separator === undefined) {
    if ((given.separators ?? given.members) !== undefined)
      throw new RangeError("separators= and members= need separator=, the symbol that ends each member");
  } else if (rankIn(alphabet, separator) >= 0)
    throw new RangeError(
      `separator: ${separator} must not be one of symbols=${given.symbols ?? DEFAULTS.symbols}`,
    );
  else if (shortestCollection(length, members) === undefined)
    throw new RangeError(`no collection with members=${members.join("..")} has length=${length.join("..")}`);
}

/** Reads the settings that follow `ready 1`. */
export function parseSettings(words: string): TargetSettings {
  const given: Partial<Record<Name, string>> = {};
  for (const word of words.split(/\s+/).filter(Boolean)) {
    const [name, ...value] = word.split("=");
    given[oneOf("setting", name, NAMES)] = value.join("=");
  }
  const all = { ...DEFAULTS, ...given };
  if (all.queries === "") throw new RangeError("the setting queries= is required");
  const offered = all.queries.split(",").map((name) => oneOf("queries", name, QUESTION_NAMES));
  const cuts: string[] = [];
  const settings: TargetSettings = {
    queries: QUESTION_NAMES.filter((name) => offered.includes(name)),
    base: oneOf("base", all.base, ["1", "0"]) === "1" ? 1 : 0,
    sentinel: oneOf("sentinel", all.sentinel, CHOICES.sentinel),
    marker: symbolOf("marker", all.marker, -MAX_SYMBOL),
    lcp: oneOf("lcp", all.lcp, CHOICES.lcp),
    bwt: oneOf("bwt", all.bwt, CHOICES.bwt),
    lce: oneOf("lce", all.lce, CHOICES.lce),
    separator: given.separator === undefined ? undefined : symbolOf("separator", given.separator, 0),
    separators: oneOf("separators", all.separators, CHOICES.separators),
    ...alphabetOf(all.symbols, cuts),
    length: rangeOf("length", all.length, [0, MAX_LENGTH], cuts),
    members: rangeOf("members", all.members, [0, MAX_LENGTH], cuts),
    patterns: rangeOf("patterns", all.patterns, [1, MAX_LENGTH], cuts),
    wire: oneOf("wire", all.wire, ["lines", "binary"]),
    cuts,
  };
  if (settings.length[1] === 0) throw new RangeError("length: 0..0 holds nothing but the empty text");
  checkCollection(settings, given);
  return settings;
}

export function parseReadyLine(line: string): TargetSettings {
  const match = /^\s*ready\s+(\d+)(\s.*)?$/s.exec(line);
  if (match === null) throw new RangeError(`expected "ready ${PROTOCOL_VERSION} queries=…"`);
  if (Number(match[1]) !== PROTOCOL_VERSION)
    throw new RangeError(`protocol ${match[1]} is not the supported ${PROTOCOL_VERSION}`);
  return parseSettings(match.at(2) ?? "");
}

function written(name: string, value: unknown): string {
  if (!Array.isArray(value)) return String(value);
  return value.join(name === "queries" || (name === "symbols" && value.length !== 2) ? "," : "..");
}

/** The words that give these settings again. */
export function formatSettings(settings: TargetSettings): string {
  const values = {
    ...settings,
    symbols: settings.listed?.join() ?? settings.symbols,
    separator: settings.separator ?? "",
  };
  return NAMES.map((name) => [name, written(name, values[name])] as const)
    .filter(([name, value]) => name in BASIC || value !== DEFAULTS[name])
    .map((setting) => setting.join("="))
    .join(" ");
}

/** An adapter's settings, given as an object or already so, as the words of a `ready` line. */
export function declaredWords(declared: DeclaredSettings | string): string {
  if (typeof declared === "string") return declared.trim().replace(/\s+/g, " ");
  const entries: [string, unknown][] = Object.entries(declared);
  return entries
    .flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${written(name, value)}`]))
    .join(" ");
}

/** Checks an adapter's settings, and fills in the defaults. */
export function completeSettings(declared: DeclaredSettings | string): TargetSettings {
  return parseSettings(declaredWords(declared));
}

/** The highest symbol that a text can hold. */
export function highestSymbol({
  symbols,
  separator = 0,
}: Pick<TargetSettings, "symbols" | "separator">): number {
  return Math.max(symbols[1], separator);
}
