import { oneOf } from "../../one-of.ts";
import { checkPosition, OPERATIONS, type Oracle } from "../../oracle.ts";
import { wideBlockValue } from "../blocks.ts";
import { MAX_WIDE_KEY } from "../parts/bits.ts";
import { tuningFor, type TuningOptions } from "../tuning.ts";
import { widePieceValue } from "./pieces.ts";
import type { Source } from "./source.ts";
import { WIDE_BUILDERS, WIDE_QUERIES, type WideQuery, type WideStructures } from "./structures.ts";

export const WIDE_MAX_LENGTH = MAX_WIDE_KEY;

/** Answers ten queries, and throws at the rest. The grammar behind RMQ and LCE needs a text that is spelled out. */
export interface WideOracle extends Oracle {
  /** All that it keeps, in 64-bit words. */
  readonly parts: Partial<WideStructures>;
}

export interface WideOptions extends TuningOptions {
  /** Build only these. The default is all ten. */
  readonly operations?: readonly WideQuery[];
}

function valueIn(structure: WideStructures[WideQuery], position: number): number {
  if ("links" in structure) return wideBlockValue(structure, position);
  if ("starts" in structure) return widePieceValue(structure, position);
  // Row i of T is row i + 1 of T′, so a 0-based row of T′ is a 1-based one of T.
  return position === structure.last ? structure.first + 1 : widePieceValue(structure.pieces, position + 1);
}

/** Queries over given structures, which may count their probes. */
export function openWide(n: number, parts: Partial<WideStructures>): WideOracle {
  const answer = (query: WideQuery) => (i: number) => {
    const structure = parts[query];
    if (structure === undefined) throw new Error(`this compressed oracle was built without ${query}`);
    return valueIn(structure, checkPosition(query, i, n) - 1);
  };
  const refuse = (operation: string) => () => {
    throw new Error(
      `there is no compressed ${operation} for a text that is not spelled out: ask its block oracle`,
    );
  };
  const methods = [
    ...OPERATIONS.map((operation) => [operation, refuse(operation)] as const),
    ...WIDE_QUERIES.map((query) => [query, answer(query)] as const),
  ];
  return { n, parts, ...Object.fromEntries(methods) } as WideOracle;
}

/** The paper's structures for a text that is too long to spell out. They keep nothing of the source. */
export function wideOracle(source: Source, options: WideOptions = {}): WideOracle {
  if (typeof (source as Partial<Source> | undefined)?.runHeads !== "function")
    throw new TypeError("wideOracle takes an oracle: make one with blockOracle()");
  if (source.n > WIDE_MAX_LENGTH)
    throw new RangeError(
      `the compressed structures take fewer than 2⁵² symbols, and this text has ${source.n}`,
    );
  const tuning = tuningFor(source.n, options);
  const queries = (options.operations ?? WIDE_QUERIES).map((name) => oneOf("operations", name, WIDE_QUERIES));
  return openWide(
    source.n,
    Object.fromEntries(queries.map((query) => [query, WIDE_BUILDERS[query](source, tuning)])),
  );
}
