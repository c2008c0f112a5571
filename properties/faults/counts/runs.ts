// Faults tied to the runs of the BWT and of the text.
import type { Oracle } from "../../../oracles/oracle.ts";
import { inAnswers } from "../fault.ts";
import { copies, countFault, overrun, rising, runLengths, type CountFault } from "./counted.ts";

const bwtRuns = (oracle: Oracle): number[] => runLengths(oracle.n, (i) => oracle.bwt(i + 1));

/** A page is written when the next one starts, and at the end only if it is partly full. */
function losingFullPage(oracle: Oracle, runsEach: number): Partial<Oracle> {
  if (oracle.r() % runsEach !== 0) return {};
  const lost = bwtRuns(oracle)
    .slice(-runsEach)
    .reduce((sum, length) => sum + length);
  return { bwt: (i) => (i > oracle.n - lost ? 0 : oracle.bwt(i)) };
}

function withRunIdsBelow(oracle: Oracle, limit: number): Partial<Oracle> {
  const [heads, runOf] = [[oracle.bwt(1)], new Int32Array(oracle.n + 1)];
  for (let i = 2; i <= oracle.n; i++) {
    if (oracle.bwt(i) !== oracle.bwt(i - 1)) heads.push(oracle.bwt(i));
    runOf[i] = (heads.length - 1) % limit;
  }
  return { bwt: (i) => heads[runOf[i]] };
}

const inBwt = (id: string, witness: number[], changes: (oracle: Oracle) => Partial<Oracle>): CountFault =>
  countFault(id, witness, "definition/bwt", inAnswers(changes));

export const runFaults: CountFault[] = [
  inBwt("full-page-of-1000-runs-is-lost", rising(1000), (oracle) => losingFullPage(oracle, 1000)),
  // Run-length coding is chosen only where it pays.
  inBwt("repetitive-text-loses-512-runs", copies(16, ...rising(512)), (oracle) =>
    oracle.n >= 16 * oracle.r() ? losingFullPage(oracle, 512) : {},
  ),
  inBwt("run-count-in-log-r-bits-from-12", rising(4096), (oracle) => ({
    r: () => oracle.r() % 2 ** Math.max(12, Math.ceil(Math.log2(oracle.r()))),
  })),
  inBwt("65536-runs-take-the-16-bit-path", rising(65_536), (oracle) => ({
    r: () => (oracle.r() <= 65_536 ? oracle.r() & 0xffff : oracle.r()),
  })),
  inBwt("run-ids-in-13-bits", rising(8193), (oracle) => withRunIdsBelow(oracle, 8192)),
  // Two bytes of a varint hold 16,383, so this run reads as empty. The last run's length is not stored.
  inBwt("bwt-run-of-16384-in-two-varint-bytes", [...copies(16_384, 1), 0], (oracle) => ({
    r: () =>
      bwtRuns(oracle)
        .slice(0, -1)
        .filter((length) => length !== 16_384).length + 1,
  })),
  // The buffer for an inner run is sized for the longest one, in whole chunks, and then gets a terminator.
  overrun("longest-run-fills-chunks-of-1000", [1, ...copies(1000, 0), 1], (text) => {
    const inner = runLengths(text.length, (i) => text[i]).slice(1, -1);
    return inner.reduce((a, b) => Math.max(a, b), 1) % 1000 === 0;
  }),
  overrun("run-of-65535-reads-as-the-escape", [...copies(65_535, 0), 1], (text) =>
    runLengths(text.length, (i) => text[i])
      .slice(0, -1)
      .includes(65_535),
  ),
];
