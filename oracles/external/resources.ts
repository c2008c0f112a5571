import { statfsSync } from "node:fs";
import { freemem, tmpdir } from "node:os";

/** The bytes of memory, and of the temporary folder's disk, that are free for each of so many workers. */
export function freeResources(workers: number): { memory: number; disk: number } {
  const memory = Math.min(freemem(), process.constrainedMemory() || Infinity);
  let disk = 0;
  try {
    const { bavail, bsize } = statfsSync(tmpdir());
    disk = bavail * bsize;
  } catch {
    // Without a temporary folder only the usual lengths are sent, which need none.
  }
  return { memory: memory / workers, disk: disk / workers };
}
