import { readFileSync, statSync } from "node:fs";
import type { z } from "zod";
import { causeOf, messageOf, UsageError } from "../errors.ts";
import { decodeText } from "./decode.ts";

const LARGEST_FILE = 256 * 2 ** 20;

/** Indented JSON, with each list of numbers on one line. */
export function formatJson(value: unknown, indent = ""): string {
  const isFlat =
    typeof value !== "object" ||
    value === null ||
    (Array.isArray(value) && value.every((item) => typeof item !== "object"));
  if (isFlat) return JSON.stringify(value ?? null);
  const inner = `${indent}  `;
  const lines = Array.isArray(value)
    ? value.map((item) => formatJson(item, inner))
    : Object.entries(value).flatMap(([key, field]) =>
        field === undefined ? [] : [`${JSON.stringify(key)}: ${formatJson(field, inner)}`],
      );
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const body = lines.length === 0 ? "" : `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}`;
  return open + body + close + (indent === "" ? "\n" : "");
}

function readJson(file: string): unknown {
  let text: string;
  try {
    if (statSync(file).size > LARGEST_FILE) throw new Error(`it is larger than ${LARGEST_FILE / 2 ** 20} MB`);
    text = decodeText(readFileSync(file));
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${causeOf(error)}`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${file} is damaged: ${text.trim() === "" ? "it is empty" : messageOf(error)}`);
  }
}

/** Reads a JSON file that states its format. Every problem is a `UsageError` that names the file. */
export function readVersioned<T>(file: string, what: string, format: number, schema: z.ZodType<T>): T {
  const json = readJson(file);
  const stated = (json as { format?: unknown } | null)?.format;
  if (typeof stated === "number" && stated > format) {
    throw new UsageError(
      `${file} has the newer format ${stated}, and this suffixcheck reads format ${format}`,
    );
  }
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new UsageError(`${file} is not a ${what}: ${[path.join("."), message].filter(Boolean).join(": ")}`);
}
