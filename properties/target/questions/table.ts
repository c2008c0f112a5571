import { ARRAY_QUERIES, type ArrayQuery } from "../../../oracles/oracle.ts";
import { QUESTIONS, type QuestionName } from "../../../oracles/questions/table.ts";
import type { Asker } from "./asker.ts";
import { delta, everyEntry, lce, measure, primary, rmq } from "./numbers.ts";
import { locate, range, search } from "./searches.ts";

const arrays = Object.fromEntries(ARRAY_QUERIES.map((query) => [query, everyEntry(QUESTIONS[query])]));

export const ASKERS: Record<QuestionName, Asker> = {
  ...(arrays as Record<ArrayQuery, Asker>),
  lce,
  rmq,
  r: measure,
  z: measure,
  delta,
  primary,
  count: search,
  locate,
  range,
  match: search,
};
