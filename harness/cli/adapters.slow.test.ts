import { existsSync } from "node:fs";
import { findProgram, testWith } from "../fixtures/cli.ts";
import { runShipped, shell, statuses } from "../init/fixtures/adapters.ts";

const hasDivsufsort =
  (await shell("echo '#include <divsufsort.h>' | cc -E -", { reject: false })).exitCode === 0;
const withDivsufsort = testWith("cc and libdivsufsort-dev", hasDivsufsort);
const withSdsl = testWith("c++ and libsdsl-dev", findProgram("c++") && existsSync("/usr/include/sdsl"));
const withSeqan = testWith("c++ and libseqan2-dev", findProgram("c++") && existsSync("/usr/include/seqan"));

for (const [testHere, file, cases] of [
  [withDivsufsort, "divsufsort.c", 120],
  [withDivsufsort, "divbwt.c", 120],
  [withSdsl, "sdsl.cpp", 12],
  [withSeqan, "seqan.cpp", 120],
  [testWith("go", findProgram("go")), "suffixarray.go", 120],
])
  testHere(`${file} passes, by the commands on its first line`, async (t) =>
    t.deepEqual(statuses(await runShipped(t, file, `--cases ${cases}`)), ["held"]),
  );

withSdsl("one campaign finds both faults of sdsl's construct_lcp_bwt_based", async (t) => {
  const { properties } = await runShipped(t, "sdsl-lcp.cpp", "target/queries --cases 300");
  const found = properties[0].counterexamples;
  t.regex(found.find(({ kind }) => kind === "crash").message, /SIGFPE/);
  t.regex(found.find(({ kind }) => kind === "wrong").message, /^lcp/);
});
