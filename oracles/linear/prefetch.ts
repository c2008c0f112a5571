// JavaScript has no prefetch instruction, and a loop with hard branches waits for its cache misses one by
// one. A short loop that only reads overlaps them, so the hot loops run one over each batch beforehand.

const BATCH = 256;

/** The reads must be seen to be used, or the compiler drops them. */
const sink = new Int32Array(1);

function touch(values: Int32Array, shift: number, positions: Int32Array, from: number, to: number): void {
  let sum = 0;
  for (let i = from; i < to; i++) {
    const position = positions[i];
    sum ^= values[(position & ~(position >> 31)) >> shift];
  }
  sink[0] = sum;
}

/**
 * Calls `scan` on batches that cover [0..count), after reading values[positions[i] >> shift] for each i of
 * the batch. A negative position reads element 0.
 */
export function scanPrefetched(
  values: Int32Array,
  shift: number,
  positions: Int32Array,
  count: number,
  backward: boolean,
  scan: (from: number, to: number) => void,
): void {
  for (let done = 0; done < count; done += BATCH) {
    const size = Math.min(BATCH, count - done);
    const from = backward ? count - done - size : done;
    touch(values, shift, positions, from, from + size);
    scan(from, from + size);
  }
}
