import { ARRAY_QUERIES, type ArrayQuery } from "../../../oracles/oracle.ts";
import type { QuestionName } from "../../../oracles/questions/table.ts";
import type { Asker } from "./asker.ts";
import { delta, entries, lce, measure, rmq } from "./numbers.ts";

export const ASKERS: Record<QuestionName, Asker> = {
  ...(Object.fromEntries(ARRAY_QUERIES.map((query) => [query, entries(query)])) as Record<ArrayQuery, Asker>),
  lce,
  rmq,
  r: measure,
  z: measure,
  delta,
};
