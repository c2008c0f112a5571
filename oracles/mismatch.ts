/** A judge found a wrong value. */
export class Mismatch extends Error {
  constructor(
    readonly query: string,
    readonly expected: string,
    readonly actual: string,
  ) {
    super(`${query}: expected ${expected}, got ${actual}`);
  }
}
