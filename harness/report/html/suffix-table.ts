// The sorted suffixes of a short counterexample, with the row where the answer differed.
import { parseSettings } from "../../../oracles/external/settings.ts";
import { naiveOracle } from "../../../oracles/naive/oracle.ts";
import { QUERIES, type ArrayQuery, type Oracle, type Query } from "../../../oracles/oracle.ts";
import { PAPER_CONVENTION, type Convention } from "../../../oracles/questions/convention.ts";
import { rowsOf } from "../../../oracles/questions/searches.ts";
import { QUESTIONS } from "../../../oracles/questions/table.ts";
import { View } from "../../../oracles/questions/view.ts";
import { textOf } from "../../../oracles/text.ts";
import type { Counterexample } from "../../engine/records/record.ts";
import { isNumberList, spellerFor } from "../inputs.ts";
import { markup, table, type Markup } from "./markup.ts";

const LONGEST_TEXT = 40;
const TAKES_RANK: readonly Query[] = ["sa", "lcp", "bwt", "lf", "ilf"];

/** The query of a counterexample, with its arguments in the paper's conventions. */
function parseQuery(
  described: string | undefined,
  { base }: Convention,
): { query: Query; args: number[] } | undefined {
  const match = /^(\w+)\((\d+)(?:, (\d+))?\)(?: with|$)/.exec(described ?? "");
  const query = QUERIES.find((name) => name === match?.[1]);
  if (!match || query === undefined) return undefined;
  const args = match
    .slice(2)
    .filter(Boolean)
    .map((argument) => Number(argument) + (query === "rmq" ? 0 : 1 - base));
  return { query, args };
}

function isAsked(oracle: Oracle, rank: number, query: Query, args: readonly number[]): boolean {
  if (query === "rmq") return rank > args[0] && rank <= args[1];
  return args.includes(TAKES_RANK.includes(query) ? rank : oracle.sa(rank));
}

/** `subject` holds the target's settings, if the finding is a target's. */
export function suffixTable(
  { input, query: described, expected, actual }: Counterexample,
  subject: string | undefined,
): Markup | undefined {
  const { text, pattern } = (input ?? {}) as { text?: unknown; pattern?: unknown };
  if (!isNumberList(text) || text.length === 0 || text.length > LONGEST_TEXT) return undefined;
  const convention = subject === undefined ? PAPER_CONVENTION : parseSettings(subject);
  const view = new View(textOf(text), convention, naiveOracle);
  const { oracle } = view;
  const valueOf = (query: Query, first: number, second = 0): number =>
    QUESTIONS[query].right(
      view,
      query === "rmq" ? [first, second] : [view.toBase(first), view.toBase(second)],
    )[0];
  const parsed = parseQuery(described, convention);
  // Some checks ask about a text made from the input. Then the query belongs to no row of this table.
  const fits =
    parsed?.args.every((argument) => argument <= oracle.n && argument >= Number(parsed.query !== "rmq")) &&
    (parsed.query !== "bwt" || convention.bwt === "suffixes");
  const [begin, end] = isNumberList(pattern) ? rowsOf(view, pattern) : [0, 0];
  const asked =
    parsed && fits && String(valueOf(parsed.query, parsed.args[0], parsed.args[1])) === expected
      ? parsed
      : undefined;
  const shown = [
    ...new Set<ArrayQuery>([
      "sa",
      "lcp",
      ...(asked && asked.query !== "lce" && asked.query !== "rmq" ? [asked.query] : []),
    ]),
  ];
  const spell = spellerFor(text);
  const rows = Array.from({ length: oracle.n }, (_, index) => {
    const [rank, start] = [index + 1, oracle.sa(index + 1)];
    const differs = asked !== undefined && isAsked(oracle, rank, asked.query, asked.args);
    const occurs = rank > begin && rank <= end;
    const values = shown.map(
      (query) => markup`<td>${valueOf(query, TAKES_RANK.includes(query) ? rank : start)}</td>`,
    );
    const suffix = spell(text.slice(start - 1)) + (convention.sentinel === "none" ? "" : " $");
    return markup`<tr class="${(differs || occurs) && "differs"}"><td>${index + convention.base}</td>${values}<td class="left">${differs && `◀ ${asked.query} gave ${actual ?? ""}`}${occurs && "◀ the pattern occurs"}</td><td class="left suffix">${suffix}</td></tr>`;
  });
  return markup`<p class="quiet">The right values, in suffix order${subject !== undefined && " and in the target's conventions"}:</p>${table(["rank", ...shown, "", "suffix"], rows, "numbers suffixes")}`;
}
