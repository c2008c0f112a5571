// Every question that a target can offer, in the order in which they are asked.
import { bwt, primary, r } from "./bwt.ts";
import { access, lpf, positionEntry } from "./entries.ts";
import { lce } from "./lce.ts";
import { lcp, plcp, rmq } from "./lcp.ts";
import { delta, z } from "./measures.ts";
import type { Question } from "./question.ts";
import { count, locate, match, range } from "./searches.ts";

export const QUESTIONS = {
  access,
  sa: positionEntry("sa"),
  isa: positionEntry("isa"),
  lcp,
  plcp,
  bwt,
  lf: positionEntry("lf"),
  ilf: positionEntry("ilf"),
  phi: positionEntry("phi"),
  iphi: positionEntry("iphi"),
  lpf,
  lce,
  rmq,
  r,
  z,
  delta,
  primary,
  count,
  locate,
  range,
  match,
} satisfies Record<string, Question>;

export type QuestionName = keyof typeof QUESTIONS;

export const QUESTION_NAMES = Object.keys(QUESTIONS) as QuestionName[];
