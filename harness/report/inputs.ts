// The input of a counterexample, in a line.
import { runLengthEncoding } from "../../oracles/naive/strings.ts";
import {
  lengthOf,
  longTextSchema,
  recipeOf,
  type LongText,
  type Piece,
} from "../../properties/generators/long/recipe.ts";
import { plural, printable } from "./text.ts";

const LONGEST_SHOWN = 240;

export const isNumberList = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === "number");

function cut(text: string): string {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

const isLetter = (symbol: number): boolean => symbol > 32 && symbol < 127;

/** Letters, or a collection of words whose separator is a control character, which is spelled out later. */
function readsAsLetters(text: readonly number[]): boolean {
  const separator = text.some(isLetter)
    ? text.slice(-1).find((symbol) => symbol === 0 || symbol === 1 || symbol === 10)
    : undefined;
  return text.every((symbol) => isLetter(symbol) || symbol === separator);
}

/** How to write the symbols of a text: as digits, as characters, or as numbers with spaces between. */
export function spellerFor(text: readonly number[]): (symbols: readonly number[]) => string {
  if (readsAsLetters(text))
    return (symbols) => printable(symbols.map((symbol) => String.fromCharCode(symbol)).join(""));
  return text.every((symbol) => symbol < 10) ? (symbols) => symbols.join("") : (symbols) => symbols.join(" ");
}

function describeWord(word: readonly number[]): string {
  const shown = word.slice(0, LONGEST_SHOWN + 1);
  return readsAsLetters(word) ? `"${cut(spellerFor(word)(shown))}"` : `[${cut(shown.join(", "))}]`;
}

function describeText(text: readonly number[]): string {
  const runs = runLengthEncoding(text);
  if (text.length <= 24 || 4 * runs.length >= text.length)
    return text.length > 8 ? `${describeWord(text)} (n = ${text.length})` : describeWord(text);
  const spell = readsAsLetters(text) ? (symbol: number) => `"${String.fromCharCode(symbol)}"` : String;
  const shown = runs
    .slice(0, LONGEST_SHOWN)
    .map(({ symbol, length }) => spell(symbol) + (length > 1 ? `×${length}` : ""));
  return `[${cut(shown.join(", "))}] (n = ${text.length})`;
}

function describePiece(piece: Piece): string {
  if ("word" in piece) return `${describeWord(piece.word)}×${piece.length / piece.word.length}`;
  if ("copy" in piece) return `${piece.length} copied from ${piece.copy} back`;
  const symbols = [...new Set(piece.symbols)];
  return `${piece.length} ${"random" in piece ? "at random" : `of the ${piece.classic} word`} over ${symbols.length > 8 ? `${symbols.length} symbols` : describeWord(symbols)}`;
}

function describeLongText(long: LongText): string {
  const { recipe, collection } = recipeOf(long);
  return `text ${cut(recipe.map(describePiece).join(", then "))}${collection ? `, in members of ${collection.member}` : ""} (n = ${lengthOf(long)})`;
}

function describeRules(rules: unknown[][]): string {
  const symbol = (item: unknown): string =>
    typeof item === "number" ? `${item}` : `N${(item as { rule: number }).rule}`;
  return cut(rules.map((rule, x) => `N${x} → ${rule.map(symbol).join(" ") || "ε"}`).join("; "));
}

export function describeInput(input: unknown): string {
  const long = longTextSchema.safeParse(input).data;
  if (long) return printable(describeLongText(long));
  const fields = Object.entries(input ?? {}).map(([name, value]: [string, unknown]) => {
    if ((name === "text" || name === "pattern") && isNumberList(value))
      return `${name} ${describeText(value)}`;
    if (isNumberList(value)) return `${name} [${cut(value.join(", "))}]`;
    if (name === "rules" && Array.isArray(value) && value.every(Array.isArray))
      return `grammar ${describeRules(value)}`;
    if (name === "earlier" && Array.isArray(value) && value.every(isNumberList)) {
      return `after ${value.length <= 3 ? value.map(describeText).join(", then ") : plural(value.length, "earlier text")}`;
    }
    return `${name} ${cut(JSON.stringify(value))}`;
  });
  return printable(fields.join(", ") || "the paper's example");
}
