import type { Definition } from "../toolkit/define.ts";
import { blockOracleProperties } from "./block-oracle.ts";
import { closedFormProperty } from "./closed-forms.ts";
import { reductionsAtScale } from "./reductions.ts";
import { structuresAtScale } from "./structures.ts";
import { sweepsAtScale } from "./sweeps.ts";

/** Everything that runs on lists of blocks. The longest cases come first, so that no worker is left with one at the end. */
export const scaleProperties: Definition[] = [
  ...sweepsAtScale,
  ...reductionsAtScale,
  ...structuresAtScale,
  ...blockOracleProperties,
  closedFormProperty,
];
