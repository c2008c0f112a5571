import { accessViaIsa } from "./access-via-isa.ts";
import { accessViaLce } from "./access-via-lce.ts";
import { bwtViaLf } from "./bwt-via-lf.ts";
import { colorToBwt } from "./color-to-bwt.ts";
import { countToIsa } from "./count-to-isa.ts";
import type { Gadget, TextReduction } from "./gadget.ts";
import { ilfViaRanks } from "./ilf-via-ranks.ts";
import { ilfViaSentinel } from "./ilf-via-sentinel.ts";
import { iphiViaPhi, phiViaIphi } from "./invert-phi.ts";
import { lcpViaSa } from "./lcp-via-sa.ts";
import { predToIlf } from "./pred-to-ilf.ts";
import { predToPhi } from "./pred-to-phi.ts";
import { predToPlcp } from "./pred-to-plcp.ts";
import { selectToLcp } from "./select-to-lcp.ts";

export const GADGET_NAMES = [
  "select-to-lcp",
  "count-to-isa",
  "color-to-bwt",
  "pred-to-plcp",
  "pred-to-ilf",
  "pred-to-phi",
] as const;
export type GadgetName = (typeof GADGET_NAMES)[number];

export const GADGETS: Readonly<Record<GadgetName, Gadget>> = {
  "select-to-lcp": selectToLcp,
  "count-to-isa": countToIsa,
  "color-to-bwt": colorToBwt,
  "pred-to-plcp": predToPlcp,
  "pred-to-ilf": predToIlf,
  "pred-to-phi": predToPhi,
};

const reductions = {
  "lcp-via-sa": lcpViaSa,
  "access-via-isa": accessViaIsa,
  "access-via-lce": accessViaLce,
  "bwt-via-lf": bwtViaLf,
  "phi-via-iphi": phiViaIphi,
  "iphi-via-phi": iphiViaPhi,
  "ilf-via-sentinel": ilfViaSentinel,
  "ilf-via-ranks": ilfViaRanks,
};
export type TextReductionName = keyof typeof reductions;
export const TEXT_REDUCTIONS: Readonly<Record<TextReductionName, TextReduction>> = reductions;
