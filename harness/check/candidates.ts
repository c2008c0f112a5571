// The texts, conventions and layouts that the sizes of the files allow.
import { QUESTIONS, type QuestionName } from "../../oracles/questions/table.ts";
import type { Convention } from "../../oracles/questions/convention.ts";
import { View } from "../../oracles/questions/view.ts";
import { referenceOracle } from "../../properties/toolkit/kit.ts";
import type { Reading as TextReading } from "../files/read-text.ts";
import type { ArrayFile, Reading } from "./files/array-file.ts";
import { holdsSymbols } from "./files/layouts.ts";
import { separatorIn } from "./marks.ts";
import { conventionsWithin, type Pins } from "./pins.ts";

/** Records are read with this after each, until it is known whether the tool joined them. No sequence holds it. */
export const RECORD_END = 0;

export interface ReadText {
  readonly text: Uint8Array;
  readonly readings: readonly TextReading[];
}

/** The text as a tool may have taken it. Of `text` only the length counts, until `spelled` has made it so. */
export interface Form {
  readonly text: Uint8Array;
  readonly conventions: readonly Convention[];
  readonly records?: "joined" | "collection";
}

export function entriesOf(name: QuestionName, text: Uint8Array, convention: Convention): number {
  return QUESTIONS[name].entries?.(new View(text, convention, referenceOracle)) ?? 0;
}

export function readingsThatFit(
  file: ArrayFile,
  text: Uint8Array,
  convention: Convention,
  pins: Pins,
): Reading[] {
  const entries = entriesOf(file.name, text, convention);
  return file.readings(pins.layouts[file.name]).filter(({ column }) => column.length === entries);
}

export function formsOf({ text, readings }: ReadText, pins: Pins): Form[] {
  const records = readings.reduce((sum, reading) => sum + reading.records, 0);
  const conventions = conventionsWithin(pins);
  if (records === 0 || pins.words.has("separator")) return [{ text, conventions }];
  const joined: Form = { text: text.subarray(0, text.length - records), conventions, records: "joined" };
  if (readings.some((reading) => reading.records === 0)) return [joined];
  return [joined, { text, conventions: conventionsWithin(pins, RECORD_END), records: "collection" }];
}

/** Takes the record ends out, in place. Raw bytes between the records may hold the same byte. */
function join({ text, readings }: ReadText): Uint8Array {
  let [from, length] = [0, 0];
  for (const { records, symbols } of readings) {
    for (let record = 0; record < Math.max(1, records); record++) {
      const end = records === 0 ? from + symbols : text.indexOf(RECORD_END, from);
      if (from > length) text.copyWithin(length, from, end);
      length += end - from;
      from = end + Number(records > 0);
    }
  }
  return text.subarray(0, length);
}

function withSeparator(form: Form, files: readonly ArrayFile[], pins: Pins): Form {
  const { text, conventions } = form;
  const readings = files
    .filter(({ name }) => holdsSymbols(name))
    .flatMap((file) => conventions.flatMap((convention) => readingsThatFit(file, text, convention, pins)));
  const separator = separatorIn([
    ...new Map(readings.map(({ layout, column }) => [layout, column])).values(),
  ]);
  for (let at = -1; (at = text.indexOf(RECORD_END, at + 1)) >= 0;) text[at] = separator;
  return { ...form, conventions: conventions.map((convention) => ({ ...convention, separator })) };
}

/** The form with those of its conventions that fit every file's size. */
export function fittingAll(form: Form, files: readonly ArrayFile[], pins: Pins): Form {
  const fits = (convention: Convention): boolean =>
    files.every((file) => readingsThatFit(file, form.text, convention, pins).length > 0);
  return { ...form, conventions: form.conventions.filter(fits) };
}

/** The forms and conventions that fit every file's size, each with its text written out. */
export function spelled(read: ReadText, files: readonly ArrayFile[], pins: Pins): Form[] {
  const fitting = formsOf(read, pins)
    .map((form) => fittingAll(form, files, pins))
    .filter(({ conventions }) => conventions.length > 0);
  // A collection of one member is a text with a sentinel.
  if (fitting.length === 2 && fitting[1].text.length === fitting[0].text.length + 1) fitting.pop();
  return fitting.map((form) => {
    if (form.records === "collection") return withSeparator(form, files, pins);
    if (form.records === undefined) return form;
    return { ...form, text: join(fitting.length > 1 ? { ...read, text: read.text.slice() } : read) };
  });
}
