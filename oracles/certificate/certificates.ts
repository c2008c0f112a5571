// Whole arrays judged without sorting: the suffix array by itself, and the others from it.
import type { Convention } from "../questions/convention.ts";
import type { QuestionName } from "../questions/table.ts";
import { bwtSortsSuffixes, certifyBwt } from "./bwt.ts";
import { certifyLcp } from "./lcp.ts";
import {
  certifyInverseLf,
  certifyInversePhi,
  certifyIsa,
  certifyLf,
  certifyPhi,
  certifyPlcp,
} from "./permutations.ts";
import type { Certificate } from "./rows.ts";

const FROM_SUFFIX_ARRAY: Partial<Record<QuestionName, Certificate>> = {
  isa: certifyIsa,
  lcp: certifyLcp,
  plcp: certifyPlcp,
  bwt: certifyBwt,
  lf: certifyLf,
  ilf: certifyInverseLf,
  phi: certifyPhi,
  iphi: certifyInversePhi,
};

export function certificateFor(name: QuestionName, convention: Convention): Certificate | undefined {
  return name === "bwt" && !bwtSortsSuffixes(convention) ? undefined : FROM_SUFFIX_ARRAY[name];
}
