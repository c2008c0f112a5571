/** ⌊log₂ x⌋ for 1 ≤ x < 2³². */
export function highestBit(x: number): number {
  return 31 - Math.clz32(x);
}

export function popCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x5555_5555);
  const nibbles = (pairs & 0x3333_3333) + ((pairs >>> 2) & 0x3333_3333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f_0f0f, 0x0101_0101) >>> 24;
}

/** A bijection on 32-bit integers that scatters nearby values. */
export function scramble(x: number): number {
  const mixed = Math.imul(x ^ (x >>> 16), 0x2c1b_3c6d);
  const twice = Math.imul(mixed ^ (mixed >>> 13), 0x297a_2d39);
  return twice ^ (twice >>> 16);
}

/** The first index in [from..to) whose key is not below x, or `to`. Key i is at stride · i. */
export function firstNotBelow(keys: Int32Array, from: number, to: number, x: number, stride = 1): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (keys[stride * middle] < x) from = middle + 1;
    else to = middle;
  }
  return from;
}

export const MAX_KEY = 2 ** 31 - 1;

export function checkKeys(keys: ArrayLike<number>): void {
  for (let i = 0; i < keys.length; i++) {
    if ((keys[i] & MAX_KEY) !== keys[i]) throw new RangeError(`key ${keys[i]} is outside [0..${MAX_KEY}]`);
    if (i > 0 && keys[i - 1] >= keys[i])
      throw new RangeError(`keys must increase, but ${keys[i]} follows ${keys[i - 1]}`);
  }
}
