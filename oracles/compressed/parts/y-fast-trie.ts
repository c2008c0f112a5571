// A static y-fast trie (Willard; th:predecessor-yfast-trie) over keys in [0..2⁵²).
// Every w-th key, for w-bit keys, goes into a hashed binary trie; the rest are found by binary search in
// their group. Space: O(m) words. Probes: O(log w) = O(log log u) in the worst case.
import { bitLength, checkKeys, firstNotBelow, MAX_KEY, MAX_WIDE_KEY, TWO_TO } from "./bits.ts";
import { buildCuckooTable, lookUp, type CuckooTable } from "./cuckoo.ts";

export interface YFastTrie {
  /** Doubles only if a key needs more than 31 bits. */
  readonly keys: Int32Array | Float64Array;
  /** w: the bits in a key, and the size of a group. */
  readonly width: number;
  /** For a leaf, its group. For a node with one child, how many groups start before its missing child. */
  readonly nodes: CuckooTable;
}

/** The first `depth` bits of x behind a leading 1, so that no two nodes share a name. */
function nodeName(x: number, depth: number, width: number): number {
  return TWO_TO[depth] + Math.floor(x / TWO_TO[width - depth]);
}

function nextBit(x: number, depth: number, width: number): number {
  return (x / TWO_TO[width - depth - 1]) & 1;
}

export function buildYFastTrie(sortedKeys: ArrayLike<number>): YFastTrie {
  checkKeys(sortedKeys, MAX_WIDE_KEY);
  const largest = sortedKeys.length > 0 ? sortedKeys[sortedKeys.length - 1] : 0;
  const keys = largest > MAX_KEY ? new Float64Array(sortedKeys) : new Int32Array(sortedKeys);
  const width = Math.max(1, bitLength(largest));
  const nodes = new Map<number, number>();
  // The first group needs no sample. Its path of w + 1 nodes would be more than O(m) words when m < w.
  for (let group = 1; group * width < keys.length; group++) {
    const sample = keys[group * width];
    nodes.set(nodeName(sample, width, width), group);
    for (let depth = 0; depth < width; depth++) {
      const name = nodeName(sample, depth, width);
      if (nextBit(sample, depth, width) === 0) nodes.set(name, group + 1);
      else if (!nodes.has(name)) nodes.set(name, group);
    }
  }
  return { keys, width, nodes: buildCuckooTable(nodes) };
}

/** How many keys are below x: the index i with aᵢ = pred(x), where a₀ = −∞. */
export function yFastRank(trie: YFastTrie, x: number): number {
  const { keys, width, nodes } = trie;
  if (x <= 0 || keys.length === 0) return 0;
  if (x >= TWO_TO[width]) return keys.length;
  let groupsBelow = lookUp(nodes, 1);
  if (groupsBelow < 0) return firstNotBelow(keys, 0, keys.length, x);
  for (let present = 0, absent = width + 1; absent - present > 1;) {
    const depth = (present + absent) >> 1;
    const value = lookUp(nodes, nodeName(x, depth, width));
    if (value < 0) absent = depth;
    else [present, groupsBelow] = [depth, value];
  }
  return firstNotBelow(keys, (groupsBelow - 1) * width, Math.min(groupsBelow * width, keys.length), x);
}
