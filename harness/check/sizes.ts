// What is the matter with a file that fits no convention, before any entry is read.
import { UsageError } from "../errors.ts";
import { compressionOf } from "../files/gzip.ts";
import { formatCount, plural } from "../report/text.ts";
import { entriesOf, type Form } from "./candidates.ts";
import type { ArrayFile } from "./files/array-file.ts";
import { PACKINGS, type Layout } from "./files/layouts.ts";
import type { Pins } from "./pins.ts";

const anyOf = (numbers: readonly number[]): string =>
  new Intl.ListFormat("en-GB", { type: "disjunction" }).format(numbers.map(formatCount));

function nearestSize(size: number, counts: readonly number[], widths: readonly number[]): string {
  const [{ count, bytes, excess }] = widths
    .flatMap((width) => counts.map((one) => ({ count: one, bytes: width, excess: size - one * width })))
    .sort((a, b) => Math.abs(a.excess) - Math.abs(b.excess));
  const entries = `${plural(count, "entry", "entries")} of ${plural(bytes, "byte")}`;
  return `it is ${plural(Math.abs(excess), "byte")} ${excess < 0 ? "short of" : "longer than"} ${entries}`;
}

/** It may well hold the right array, in a form that is not read. */
function refuseUnread(file: ArrayFile, path: string, layouts: readonly Layout[]): void {
  const head = Buffer.from(file.source(0, Math.min(16, file.size)));
  if (compressionOf(head)) throw new UsageError(`${path} is gzipped: unpack it first`);
  if (head.toString("latin1").startsWith("\x93NUMPY"))
    throw new UsageError(`${path} has a NumPy header: write the array with tofile()`);
  const problem = layouts.join() === "decimal" && file.as("decimal");
  if (typeof problem === "string") throw new UsageError(`cannot read ${path} as decimal text: ${problem}`);
}

/** Why no right array has this size, if that is so. */
export function impossibleSize(
  file: ArrayFile,
  path: string,
  forms: readonly Form[],
  pins: Pins,
): string[] | undefined {
  const { name, size } = file;
  const pinned = pins.layouts[name];
  const countsOf = ({ text, conventions }: Form): number[] =>
    conventions.map((one) => entriesOf(name, text, one));
  const counts = [...new Set(forms.flatMap(countsOf))].sort((a, b) => a - b);
  const readings = file.readings(pinned);
  if (readings.some(({ column }) => counts.includes(column.length))) return undefined;
  const layouts = pinned ? [pinned] : file.layouts();
  refuseUnread(file, path, layouts);
  const wanted = `${name} would have ${anyOf(counts)} entries for this text`;
  const decimal = readings.find(({ layout }) => layout === "decimal");
  if (size === 0) return [`impossible size: the file is empty, and ${wanted}`];
  if (decimal)
    return [`impossible size: the file has ${plural(decimal.column.length, "number")}, and ${wanted}`];
  const widths = layouts.map((layout) =>
    layout === "decimal" || layout === "line" ? 1 : PACKINGS[layout].bytes,
  );
  return [
    `impossible size: the file has ${plural(size, "byte")}, and ${wanted}`,
    nearestSize(size, counts, widths),
  ];
}
