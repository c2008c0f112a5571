import { SequenceParser } from "./parser.ts";

const [HEADER, PLUS, COMMENT, OTHER_COMMENT, SPACE] = Buffer.from("@+;# ");

/** A sequence and its qualities may be wrapped. Qualities may start with any mark, so only their count ends them. */
export class FastqParser extends SequenceParser {
  private last: "comment" | "header" | "sequence" | "plus" | "qualities" = "comment";
  private qualities = 0;

  private kindOf(first: number): typeof this.last {
    if (this.last === "header" || this.last === "sequence") return first === PLUS ? "plus" : "sequence";
    if (this.qualities < this.symbols) return "qualities";
    if (first === COMMENT || first === OTHER_COMMENT) return "comment";
    return first === HEADER ? "header" : this.refuse('should start a record with "@"');
  }

  protected line(data: Buffer, from: number, to: number, continued: boolean): void {
    if (!continued) {
      this.last = this.kindOf(data[from]);
      if (this.last === "header") this.records++;
      if (this.last === "plus") this.endRecord();
    }
    if (this.last === "sequence") this.addSequence(data, from, to);
    if (this.last !== "qualities") return;
    while (to > from && data[to - 1] <= SPACE) to--;
    this.qualities += to - from;
    if (this.qualities > this.symbols)
      this.refuse(`does not give record ${this.records} one quality for each base`);
  }

  protected endOfFile(): void {
    if (this.last === "header" || this.last === "sequence" || this.qualities < this.symbols)
      this.refuse("is cut short", "its last record");
  }
}
