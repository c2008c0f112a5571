// The `ready` line of the target protocol: what a target answers, and in which conventions.
import { oneOf } from "../one-of.ts";
import { QUESTION_NAMES, type QuestionName } from "../questions/table.ts";
import { MAX_SYMBOL } from "../text.ts";

export const PROTOCOL_VERSION = 1;

export interface Convention {
  /** The first position and rank. With 0, `rmq b e` is the range [b..e). */
  readonly base: 0 | 1;
  /** With "smallest", answers are about the text plus one smallest symbol, written as −1. */
  readonly sentinel: "none" | "smallest";
  /** Which neighbour an entry of LCP compares with. It applies to lcp, plcp and rmq. */
  readonly lcp: "previous" | "next";
}

export interface TargetSettings extends Convention {
  readonly queries: readonly QuestionName[];
  readonly symbols: readonly [low: number, high: number];
  readonly length: readonly [low: number, high: number];
}

/** Settings as an adapter writes them: only `queries` is required. */
export type DeclaredSettings = Partial<TargetSettings> & Pick<TargetSettings, "queries">;

const DEFAULTS = {
  queries: "",
  base: "1",
  sentinel: "none",
  lcp: "previous",
  symbols: "0..255",
  length: "1..1000000",
};

/** A range that reaches beyond what the harness can make is cut down to that. */
function rangeOf(name: string, value: string, floor: number, ceiling: number): [number, number] {
  const match = /^(\d+)\.\.(\d+)$/.exec(value);
  if (match === null) throw new RangeError(`${name}: ${JSON.stringify(value)} is not of the form LOW..HIGH`);
  const [low, high] = [Math.max(Number(match[1]), floor), Math.min(Number(match[2]), ceiling)];
  if (low > high) throw new RangeError(`${name}: ${value} holds nothing of ${floor}..${ceiling}`);
  return [low, high];
}

/** Reads the settings that follow `ready 1`. */
export function parseSettings(words: string): TargetSettings {
  const given = { ...DEFAULTS };
  for (const word of words.split(/\s+/).filter(Boolean)) {
    const [name, ...value] = word.split("=");
    given[oneOf("setting", name, Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[])] = value.join("=");
  }
  if (given.queries === "") throw new RangeError("the setting queries= is required");
  const offered = given.queries.split(",").map((name) => oneOf("queries", name, QUESTION_NAMES));
  const sentinel = oneOf("sentinel", given.sentinel, ["none", "smallest"]);
  return {
    queries: QUESTION_NAMES.filter((operation) => offered.includes(operation)),
    base: oneOf("base", given.base, ["1", "0"]) === "1" ? 1 : 0,
    sentinel,
    lcp: oneOf("lcp", given.lcp, ["previous", "next"]),
    // The judge makes room for a sentinel by raising every symbol.
    symbols: rangeOf("symbols", given.symbols, 0, sentinel === "none" ? MAX_SYMBOL : MAX_SYMBOL - 1),
    length: rangeOf("length", given.length, 1, 100_000_000),
  };
}

export function parseReadyLine(line: string): TargetSettings {
  const match = /^\s*ready\s+(\d+)(\s.*)?$/s.exec(line);
  if (match === null) throw new RangeError(`expected "ready ${PROTOCOL_VERSION} queries=…"`);
  if (Number(match[1]) !== PROTOCOL_VERSION)
    throw new RangeError(`protocol ${match[1]} is not the supported ${PROTOCOL_VERSION}`);
  return parseSettings(match.at(2) ?? "");
}

export function formatSettings(settings: DeclaredSettings): string {
  const entries: [string, unknown][] = Object.entries(settings);
  return entries
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        `${name}=${Array.isArray(value) ? value.join(name === "queries" ? "," : "..") : String(value)}`,
    )
    .join(" ");
}

/** Checks an adapter's settings, given as an object or as the words of a `ready` line, and fills in the defaults. */
export function completeSettings(declared: DeclaredSettings | string): TargetSettings {
  return parseSettings(typeof declared === "string" ? declared : formatSettings(declared));
}
