import { closeSync, constants, fstatSync, openSync } from "node:fs";
import { fileSource } from "../../../oracles/byte-sources.ts";
import { packedColumn, type ByteSource, type Column } from "../../../oracles/column.ts";
import type { QuestionName } from "../../../oracles/questions/table.ts";
import { plural } from "../../report/text.ts";
import { charactersOf, decimalColumn, looksDecimal } from "./decimal.ts";
import { BINARY_LAYOUTS, holdsSymbols, LAYOUTS, PACKINGS, type Layout } from "./layouts.ts";

export interface Reading {
  readonly layout: Layout;
  readonly column: Column;
}

/** A file that is said to hold an array, in a layout that may not be known yet. */
export class ArrayFile {
  private decimal?: Column | string;

  constructor(
    readonly name: QuestionName,
    readonly source: ByteSource,
    readonly size: number,
    private readonly watch?: (share: number) => void,
    readonly close: () => void = () => undefined,
  ) {}

  static open(name: QuestionName, path: string, watch?: (share: number) => void): ArrayFile {
    // Opening a pipe would otherwise wait for its writer.
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (stats.isFile())
      return new ArrayFile(name, fileSource(descriptor), stats.size, watch, () => closeSync(descriptor));
    closeSync(descriptor);
    throw new Error(
      stats.isDirectory()
        ? "it is a directory"
        : "an array is read in several places at once, so it cannot be a pipe",
    );
  }

  /** The column, or why the file is not in this layout. */
  as(layout: Layout): Column | string {
    const { source, size } = this;
    if (layout === "decimal") return (this.decimal ??= decimalColumn(charactersOf(source, size), this.watch));
    if (layout === "line") {
      const end = /\r?\n$/.exec(String.fromCharCode(...source(Math.max(0, size - 2), Math.min(2, size))));
      return end ? packedColumn(source, size - end[0].length, PACKINGS.u8) : "it does not end in a newline";
    }
    const { bytes } = PACKINGS[layout];
    return size % bytes === 0
      ? packedColumn(source, size / bytes, PACKINGS[layout])
      : `it has ${plural(size, "byte")}, which is no whole number of ${bytes}-byte entries`;
  }

  /** The layouts that it may be in. Symbols can be digits, so only other arrays are known by their look. */
  layouts(): readonly Layout[] {
    if (holdsSymbols(this.name)) return LAYOUTS;
    return looksDecimal(charactersOf(this.source, this.size)) ? ["decimal"] : [...BINARY_LAYOUTS, "decimal"];
  }

  /** Every way to read it, or only the pinned one. */
  readings(pinned?: Layout): Reading[] {
    return (pinned ? [pinned] : this.layouts()).flatMap((layout) => {
      const column = this.as(layout);
      return typeof column === "string" ? [] : [{ layout, column }];
    });
  }
}
