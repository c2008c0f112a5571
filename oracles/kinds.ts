import { COMPRESSED_MAX_LENGTH, deferredCompressedOracle } from "./compressed/oracle.ts";
import { linearOracle } from "./linear/oracle.ts";
import { LINEAR_MAX_LENGTH } from "./linear/suffix-array.ts";
import { NAIVE_MAX_LENGTH, naiveOracle } from "./naive/oracle.ts";
import type { OracleFactory } from "./oracle.ts";

export const ORACLE_KINDS = ["naive", "linear", "compressed"] as const;
export type OracleKind = (typeof ORACLE_KINDS)[number];

/** The built-in oracles by the name that `--oracle` takes. */
export const ORACLES: Record<OracleKind, { build: OracleFactory; maxLength: number }> = {
  naive: { build: naiveOracle, maxLength: NAIVE_MAX_LENGTH },
  linear: { build: linearOracle, maxLength: LINEAR_MAX_LENGTH },
  compressed: { build: (text) => deferredCompressedOracle(text), maxLength: COMPRESSED_MAX_LENGTH },
};
