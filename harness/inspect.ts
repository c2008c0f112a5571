import { bytesOf } from "../oracles/compressed/footprint.ts";
import { compressedOracle } from "../oracles/compressed/oracle.ts";
import { structuresFor } from "../oracles/compressed/structures.ts";
import type { TuningOptions } from "../oracles/compressed/tuning.ts";
import type { Fraction } from "../oracles/fraction.ts";
import { ORACLE_KINDS, ORACLES, type OracleKind } from "../oracles/kinds.ts";
import { oneOf } from "../oracles/one-of.ts";
import { ARRAY_QUERIES, arrayOf, QUERIES, type ArrayQuery, type Query } from "../oracles/oracle.ts";
import { alphabetOf, type Text } from "../oracles/text.ts";

export interface InspectOptions extends TuningOptions {
  readonly oracle?: OracleKind;
  readonly arrays?: boolean;
}

export interface Inspection {
  n: number;
  sigma: number;
  r: number;
  z: number;
  delta: Fraction;
  /** With the compressed oracle: what each query's structures take, and what its plain arrays would. */
  bytes?: Record<Query, number>;
  plainBytes?: Record<Query, number>;
  arrays?: Record<ArrayQuery, number[]>;
}

function byName<Name extends string, Value>(
  names: readonly Name[],
  valueOf: (name: Name) => Value,
): Record<Name, Value> {
  return Object.fromEntries(names.map((name) => [name, valueOf(name)])) as Record<Name, Value>;
}

/** The measures of a text, and on request its arrays and the sizes of its compressed structures. */
export function inspectText(text: Text, options: InspectOptions = {}): Inspection {
  const { oracle: kind = "linear", arrays, epsilon, tau, shortcuts } = options;
  const compressed = kind === "compressed" ? compressedOracle(text, { epsilon, tau, shortcuts }) : undefined;
  const oracle = compressed ?? ORACLES[oneOf("oracle", kind, ORACLE_KINDS)].build(text);
  const inspection: Inspection = {
    n: text.length,
    sigma: alphabetOf(text).length,
    r: oracle.r(),
    z: oracle.z(),
    delta: oracle.delta(),
  };
  if (compressed) {
    inspection.bytes = byName(QUERIES, (query) =>
      structuresFor(query).reduce((sum, name) => sum + bytesOf(compressed.parts[name] ?? {}), 0),
    );
    // Plain RMQ counts the LCP array alone, and plain LCE that and SA⁻¹.
    inspection.plainBytes = byName(QUERIES, (query) =>
      query === "access" || query === "bwt" ? text.byteLength : (query === "lce" ? 8 : 4) * text.length,
    );
  }
  if (arrays) inspection.arrays = byName(ARRAY_QUERIES, (query) => arrayOf(oracle, query));
  return inspection;
}
