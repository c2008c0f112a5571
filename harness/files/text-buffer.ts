const FIRST_BYTES = 1 << 16;
const COPIED_UP_TO = 1 << 26;

/** A text of unknown length, gathered in little more memory than it takes. */
export class TextBuffer {
  private bytes = new Uint8Array(FIRST_BYTES);
  length = 0;

  /** Node 20 allows a `limit` of up to 2³². */
  constructor(private readonly limit: number) {}

  /** Returns false, and adds nothing, if the part would go past the limit. */
  append(part: Uint8Array): boolean {
    const length = this.length + part.length;
    if (length > this.limit) return false;
    if (length > this.bytes.length) {
      const larger = this.allocate(length);
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
    }
    this.bytes.set(part, this.length);
    this.length = length;
    return true;
  }

  /** A long text gets all that the limit allows at once: pages that are never written take no memory. */
  private allocate(needed: number): Uint8Array<ArrayBuffer> {
    if (2 * needed <= COPIED_UP_TO) return new Uint8Array(2 * needed);
    for (let size = this.limit; size >= needed; size = Math.floor(size / 1.25)) {
      try {
        return new Uint8Array(size);
      } catch {
        // The system will not promise that much.
      }
    }
    throw new Error(`there is not enough memory for ${needed} symbols`);
  }

  get text(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}
