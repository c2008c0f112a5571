// A static fusion tree (th:predecessor-fusion-tree) over keys in [0..2³¹): a 4-ary tree of fusion nodes,
// stored level by level. Space: O(m) words. Probes: at most 6⌈log₄ m⌉, as w = 32 gives four keys a node.
import { checkKeys, MAX_KEY } from "./bits.ts";
import { buildFusionNode, fusionNodeRank, NODE_KEYS, NODE_WORDS } from "./fusion-node.ts";
import { IntList } from "./int-list.ts";

export interface FusionTree {
  readonly keys: Int32Array;
  readonly nodes: Int32Array;
}

/** The distance between the keys that the root holds. */
function rootStride(count: number): number {
  let stride = 1;
  while (stride * NODE_KEYS < count) stride *= NODE_KEYS;
  return stride;
}

function keysInNode(first: number, stride: number, count: number): number {
  return Math.min(NODE_KEYS, Math.ceil((count - first) / stride));
}

/** Appends the tree over keys[from..from + count), so that many small trees can share two arrays. */
export function appendFusionTree(nodes: IntList, keys: Int32Array, from: number, count: number): void {
  for (let stride = rootStride(count); stride >= 1; stride /= NODE_KEYS) {
    for (let first = 0; first < count; first += stride * NODE_KEYS) {
      for (const word of buildFusionNode(keys, from + first, stride, keysInNode(first, stride, count)))
        nodes.push(word);
    }
  }
}

/** How many of keys[from..from + count) are below x, by the tree that starts at nodes[root]. */
export function fusionRankIn(
  nodes: Int32Array,
  root: number,
  keys: Int32Array,
  from: number,
  count: number,
  x: number,
): number {
  if (x <= 0 || count === 0) return 0;
  if (x > MAX_KEY) return count;
  let first = 0;
  for (let stride = rootStride(count), level = root; stride >= 1; stride /= NODE_KEYS) {
    const span = stride * NODE_KEYS;
    const node = level + (first / span) * NODE_WORDS;
    const below = fusionNodeRank(
      nodes,
      node,
      keys,
      from + first,
      stride,
      keysInNode(first, stride, count),
      x,
    );
    if (below === 0) return 0;
    first += (below - 1) * stride;
    level += Math.ceil(count / span) * NODE_WORDS;
  }
  return first + 1;
}

export function buildFusionTree(sortedKeys: ArrayLike<number>): FusionTree {
  checkKeys(sortedKeys);
  const keys = Int32Array.from(sortedKeys);
  const nodes = new IntList();
  appendFusionTree(nodes, keys, 0, keys.length);
  return { keys, nodes: nodes.toArray() };
}

/** How many keys are below x: the index i with aᵢ = pred(x), where a₀ = −∞. */
export function fusionRank(tree: FusionTree, x: number): number {
  return fusionRankIn(tree.nodes, 0, tree.keys, 0, tree.keys.length, x);
}
