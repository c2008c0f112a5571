// The ways in which a file can hold an array.
import type { Packing } from "../../../oracles/column.ts";
import { QUESTION_NAMES, QUESTIONS, type QuestionName } from "../../../oracles/questions/table.ts";

/** No true entry comes near 2³⁹, so the widest are read as signed, and a marker of all ones is −1. */
const packing = (bytes: Packing["bytes"], bigEndian = false): Packing => ({
  bytes,
  signed: bytes > 4,
  bigEndian,
});

export const PACKINGS = {
  u8: packing(1),
  u16le: packing(2),
  u32le: packing(4),
  u40le: packing(5),
  u64le: packing(8),
  u16be: packing(2, true),
  u32be: packing(4, true),
  u40be: packing(5, true),
  u64be: packing(8, true),
};

/** A "line" is one byte for each symbol, and then a line end. */
export type Layout = keyof typeof PACKINGS | "decimal" | "line";
export type Layouts = Partial<Record<QuestionName, Layout>>;

export const BINARY_LAYOUTS = Object.keys(PACKINGS) as (keyof typeof PACKINGS)[];
export const LAYOUTS: readonly Layout[] = [...BINARY_LAYOUTS, "decimal", "line"];

export const ARRAY_NAMES = QUESTION_NAMES.filter((name) => QUESTIONS[name].entries);

export const holdsSymbols = (name: QuestionName): boolean => name === "bwt" || name === "access";
