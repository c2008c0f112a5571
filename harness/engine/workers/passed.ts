const SLOTS = 2 ** 21;

/** The digests of inputs that passed. Its size is fixed: of two that share a slot, the older is forgotten. */
export class Passed {
  private slots?: Float64Array;

  add(digest: number): void {
    (this.slots ??= new Float64Array(SLOTS))[digest % SLOTS] = digest;
  }

  has(digest: number): boolean {
    return this.slots?.[digest % SLOTS] === digest;
  }
}
