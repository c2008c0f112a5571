/** A growing Int32Array, for construction. */
export class IntList {
  length = 0;
  data = new Int32Array(16);

  push(value: number): void {
    if (this.length === this.data.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.data);
      this.data = grown;
    }
    this.data[this.length++] = value;
  }

  /** A copy that owns exactly its bytes. */
  toArray(): Int32Array {
    return this.data.slice(0, this.length);
  }
}
