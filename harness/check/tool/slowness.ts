// Some right tools take quadratic time on repetitive texts. Their time rises steadily with the length of a prefix,
// while a tool that hangs is quick on each prefix or never ends.

/** Even quadratic time is short on fewer symbols. */
const SHORTEST_SLOW = 10_000;
const BISECTIONS = 8;
/** Between linear and quadratic growth, for twice the length. */
const STEEP = 2.8;

/** The milliseconds that a prefix of the text takes, or Infinity if it does not end well within the limit. */
export type Stopwatch = (length: number, limitMs: number) => Promise<number>;

/** Whether the times of its prefixes explain why a text of n symbols ran out of time. */
export async function isMerelySlow(n: number, timeoutMs: number, time: Stopwatch): Promise<boolean> {
  if (n < SHORTEST_SLOW) return false;
  const startUpMs = await time(SHORTEST_SLOW / 100, timeoutMs);
  if (startUpMs === Infinity) return false;
  const limitMs = timeoutMs / 4;
  const workOn = async (length: number): Promise<number> =>
    (await time(length, startUpMs + limitMs)) - startUpMs;
  for (let [quick, late, left] = [0, n, BISECTIONS]; left > 0; left--) {
    const length = Math.ceil((quick + late) / 2);
    const ms = await workOn(length);
    if (ms === Infinity) late = length;
    else if (ms < limitMs / 3) quick = length;
    else return (ms * n) / length >= timeoutMs / 2 || ms >= STEEP * (await workOn(Math.ceil(length / 2)));
  }
  return false;
}
