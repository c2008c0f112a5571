// A wrong entry in words, with the suffixes that show it. Rows and positions count as the settings say.
import { entryAt } from "../../oracles/certificate/entries.ts";
import type { SuffixOrder } from "../../oracles/certificate/order.ts";
import type { Flaw } from "../../oracles/certificate/rejection.ts";
import { QUESTIONS } from "../../oracles/questions/table.ts";
import { columns, indent, plural } from "../report/text.ts";
import { spell } from "../report/spell.ts";
import { holdsSymbols } from "./files/layouts.ts";
import type { Outcome } from "./infer.ts";

/** Symbols shown on each side of a difference. */
const CONTEXT = 24;

const spelled = ({ text }: SuffixOrder, from: number, to: number): string =>
  Array.from(text.subarray(from, to), spell).join("");

/** The two suffixes, one above the other, with a gap where they part. */
function twoSuffixes(order: SuffixOrder, a: number, b: number): string[] {
  const shared = order.common(a, b);
  const shown = (start: number): string[] => {
    const fork = start + shared;
    const before = `${shared > CONTEXT ? "…" : ""}${spelled(order, Math.max(start, fork - CONTEXT), fork)}`;
    const after = spelled(order, fork, fork + CONTEXT) + (fork + CONTEXT < order.text.length ? "…" : "");
    return [String(start + order.convention.base), `${before} ${after || "(end)"}`];
  };
  const [first, second] = [a, b].map((start) => start + order.convention.base);
  const smaller = order.symbolIsBelow(a + shared, b + shared) ? first : second;
  const atSeparators = [a, b].every((start) => order.text[start + shared] === order.barrier);
  const why = atSeparators ? ` (separators=${order.convention.separators})` : "";
  return [
    `the suffixes at ${first} and ${second} share ${plural(shared, "symbol")}, and the one at ${smaller} is smaller${why}:`,
    ...indent(columns([shown(a), shown(b)], (column) => column === 0)),
  ];
}

function aboutSuffixArray({ judge: { order }, column }: Outcome, flaw: Flaw): string[] {
  const { index, actual, expected, belongsAt } = flaw;
  const { base } = order.convention;
  const exists = (entry: number): boolean => entry >= base && entry < order.n + base;
  if (!exists(actual)) return [`the positions are ${base} to ${order.n - 1 + base}`];
  const other = expected ?? entryAt(column, index + Math.sign((belongsAt ?? index) - index));
  return exists(other) && other !== actual ? twoSuffixes(order, actual - base, other - base) : [];
}

function aboutLcp({ name, judge }: Outcome, { index }: Flaw): string[] {
  const { order } = judge;
  const row = name === "lcp" ? index : order.rowOf(index);
  const above = order.convention.lcp === "previous" ? row - 1 : row;
  if (above < 0 || above + 1 >= order.n) return ["that row has no neighbour to compare with"];
  return twoSuffixes(order, judge.positionIn(above), judge.positionIn(above + 1));
}

function aboutBwt({ judge }: Outcome, { index }: Flaw): string[] {
  const { order } = judge;
  if (order.convention.bwt !== "suffixes") return [];
  const start = judge.positionIn(index);
  const context = `${spelled(order, Math.max(0, start - CONTEXT), start)} ${spelled(order, start, start + CONTEXT)}`;
  return [`that row is the suffix at ${start + order.convention.base}, after the gap:`, ...indent([context])];
}

const DETAILS: Partial<Record<Outcome["name"], (outcome: Outcome, flaw: Flaw) => string[]>> = {
  sa: aboutSuffixArray,
  lcp: aboutLcp,
  plcp: aboutLcp,
  bwt: aboutBwt,
};

/** No array of positions repeats 0, but the halves of wider entries do. */
function looksHalved({ name, column, layout }: Outcome): boolean {
  if (!QUESTIONS[name].givesPosition || layout === "decimal" || column.length < 8) return false;
  const first = new Float64Array(8);
  column.read(0, first);
  return [0, 1].some((parity) => first.every((entry, k) => (entry === 0) === (k % 2 === parity)));
}

export function explain(outcome: Outcome, flaw: Flaw | undefined): string[] {
  if (flaw === undefined)
    return ["it does not lead back to the text; give the suffix array too, to see which entry is wrong"];
  if (looksHalved(outcome))
    return [
      "every second entry is 0: it looks like the first half of a file whose entries are twice as wide",
    ];
  const { name, judge } = outcome;
  const { index, actual, expected, belongsAt } = flaw;
  const { base, marker, sentinel } = judge.view.convention;
  const shown = (value: number): string =>
    holdsSymbols(name) && value > 32 && value < 127 ? `${value} (${spell(value)})` : String(value);
  const found = `${name}[${index + base}] is ${shown(actual)}`;
  if (holdsSymbols(name) && sentinel !== "none" && expected === marker && !judge.view.text.includes(marker))
    return [
      `${found}, where the sentinel belongs`,
      `if the tool writes its sentinel so, add marker=${actual} to --settings`,
    ];
  const instead = belongsAt === undefined ? "is no position" : `belongs at ${name}[${belongsAt + base}]`;
  return [
    expected === undefined ? `${found}, which ${instead}` : `${found}, and should be ${shown(expected)}`,
    ...(DETAILS[name]?.(outcome, flaw) ?? []),
  ];
}
