// Faults tied to the LCP array: its largest value, its sum, and the nodes of the suffix tree.
import { PlainArrays } from "../../../oracles/linear/arrays.ts";
import { arrayOf, type Oracle } from "../../../oracles/oracle.ts";
import type { Text } from "../../../oracles/text.ts";
import { inAnswers } from "../fault.ts";
import { copies, countFault, overrun, rising, type CountFault } from "./counted.ts";

/** The table of large values is made only if one exceeds the escape, though the escape itself needs it too. */
function withEscape(oracle: Oracle, escape: number): Partial<Oracle> {
  if (arrayOf(oracle, "lcp").some((value) => value > escape)) return {};
  return { lcp: (i) => oracle.lcp(i) % escape };
}

function innerNodes(text: Text): number {
  const open = [0];
  let nodes = 1;
  for (const depth of new PlainArrays(text).lcp) {
    while (open[open.length - 1] > depth) open.pop();
    if (open[open.length - 1] === depth) continue;
    open.push(depth);
    nodes++;
  }
  return nodes;
}

export const prefixFaults: CountFault[] = [
  // Short texts keep a plain array.
  countFault(
    "largest-lcp-is-the-byte-escape",
    [...copies(256, 0), ...rising(4744, 1)],
    "definition/lcp",
    inAnswers((oracle) => (oracle.n >= 5000 ? withEscape(oracle, 255) : {})),
  ),
  countFault(
    "largest-lcp-is-the-16-bit-escape",
    copies(65_536, 0),
    "definition/lcp",
    inAnswers((oracle) => withEscape(oracle, 65_535)),
  ),
  // Matches are compared in buffers of 3,000, and the mismatch after the longest one is read without a refill.
  overrun("longest-match-ends-with-its-buffer", [...copies(3001, 0), 1], (text) => {
    const { plcp, phi } = new PlainArrays(text);
    const j = plcp.indexOf(plcp.reduce((a, b) => Math.max(a, b)));
    return plcp[j] > 0 && plcp[j] % 3000 === 0 && Math.max(j, phi[j]) + plcp[j] < text.length;
  }),
  overrun("distinct-substrings-in-24-bits", rising(5793), (text) => {
    const repeated = new PlainArrays(text).plcp.reduce((a, b) => a + b);
    return (text.length * (text.length + 1)) / 2 - repeated >= 2 ** 24;
  }),
  overrun("suffix-tree-fills-slabs-of-1500-nodes", copies(1500, 0), (text) => innerNodes(text) % 1500 === 0),
];
