// No block text that is quick to index has enough runs to fill the directories' cells, so their pieces are made up.
import { z } from "zod";
import { tuningFor } from "../../oracles/compressed/tuning.ts";
import { fixedDomain, listed } from "../generators/domain.ts";
import { property, type Definition } from "../toolkit/define.ts";
import { same } from "../toolkit/expect.ts";

const N = 2 ** 50;
const CLUSTER = 16;
const MOST_PIECES = 2 ** 19;

/** Clusters of every tightness, so that directories nest to each depth and the tightest go into the trie. */
function startOf(piece: number): number {
  const cluster = Math.floor(piece / CLUSTER);
  return cluster * 2 ** 35 + (piece % CLUSTER) * 2 ** (cluster % 31);
}

export const widePieces: Definition = property(
  {
    id: "large/wide-pieces",
    statement: "Half a million linear pieces over 2⁵⁰ positions are each found at both of their ends",
    labels: [],
    unit: "m",
  },
  () =>
    fixedDomain(
      listed("2¹⁹ pieces in clusters", MOST_PIECES, [{ pieces: MOST_PIECES }]),
      z.object({ pieces: z.int().min(1).max(MOST_PIECES) }),
      ({ pieces }) => pieces,
    ),
  ({ pieces }, kit) => {
    const starts = new Float64Array(pieces).map((_, piece) => startOf(piece));
    const built = kit.buildWidePieces(N, starts, (start) => N - start, 0, tuningFor(N, {}));
    for (let piece = 0; piece < pieces; piece++)
      for (const position of [starts[piece], (starts.at(piece + 1) ?? N) - 1])
        same(() => `the value at ${position}`, N - starts[piece], kit.widePieceValue(built, position));
  },
);
