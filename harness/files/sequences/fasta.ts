import { SequenceParser } from "./parser.ts";

const [HEADER, COMMENT, OTHER_COMMENT] = Buffer.from(">;#");
const MARKED_HEADER = Buffer.from("\ufeff>");

export class FastaParser extends SequenceParser {
  private inSequence = false;

  protected line(data: Buffer, from: number, to: number, continued: boolean): void {
    if (!continued) {
      const first = data[from];
      this.inSequence = first !== HEADER && first !== COMMENT && first !== OTHER_COMMENT;
      if (first === HEADER && this.records++ > 0) this.endRecord();
    }
    if (this.inSequence) this.addSequence(data, from, to);
  }

  /** A byte-order mark shows where a joined file begins, even if the one before it had no last newline. */
  protected override addUntidySequence(data: Buffer, from: number, to: number): void {
    const joint = from + data.subarray(from, to).indexOf(MARKED_HEADER);
    super.addUntidySequence(data, from, joint < from ? to : joint);
    if (joint >= from) this.line(data, joint + MARKED_HEADER.length - 1, to, false);
  }

  protected endOfFile(): void {
    this.endRecord();
  }
}
