import { UsageError } from "../errors.ts";

const SKIPPED = 1;
const SYMBOL = 2;
const LINE_END = 3;
const HEADER = 4;

const ROLES = new Uint8Array(256);
function assign(characters: string, role: number): void {
  for (const byte of Buffer.from(characters)) ROLES[byte] = role;
}
// Joining files leaves the bytes of later byte-order marks between records.
assign(" \t\v\f\ufeff", SKIPPED);
assign("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*-.", SYMBOL);
assign("\r\n", LINE_END);
assign(">;", HEADER);

/** Keeps the bases of all records, in upper case and with nothing between records. Takes UTF-8 in chunks. */
export class FastaFilter {
  private inHeader = false;
  private line = 1;
  private afterReturn = false;

  constructor(private readonly name: string) {}

  basesOf(chunk: Uint8Array): Uint8Array {
    const bases = new Uint8Array(chunk.length);
    let count = 0;
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i];
      const role = ROLES[byte];
      if (role === LINE_END) {
        this.inHeader = false;
        if (!(byte === 10 && (i > 0 ? chunk[i - 1] === 13 : this.afterReturn))) this.line++;
      } else if (this.inHeader || role === SKIPPED) continue;
      else if (role === SYMBOL) bases[count++] = byte >= 97 ? byte - 32 : byte;
      else if (role === HEADER) this.inHeader = true;
      else this.refuse(byte);
    }
    this.afterReturn = chunk.at(-1) === 13;
    return bases.subarray(0, count);
  }

  private refuse(byte: number): never {
    const shown = byte > 32 && byte < 127 ? `"${String.fromCharCode(byte)}"` : `the byte ${byte}`;
    throw new UsageError(
      `${this.name} starts like FASTA, but line ${this.line} has ${shown} in a sequence; use --raw to read its bytes as they are`,
    );
  }
}
