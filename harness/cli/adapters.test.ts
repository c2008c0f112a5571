import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import test from "ava";
import { execa, execaSync } from "execa";
import { BIN, cli, findProgram, sandbox, testWith } from "../fixtures/cli.ts";

async function expectPass(t, command, propertyCount, cases = "120") {
  const { exitCode, json } = await cli(
    "fuzz",
    "--cases",
    cases,
    "--target",
    command,
    "--jobs",
    "1",
    "--seed",
    "adapters",
    "--json",
    sandbox(t).flags,
  );
  t.is(exitCode, 0);
  t.deepEqual(
    json.properties.map(({ status }) => status),
    new Array(propertyCount).fill("held"),
  );
}

/** sdsl's headers take a while to compile, so the program is kept for as long as its source is the same. */
async function compiled(compiler, source, ...libraries) {
  const program = `node_modules/.cache/adapter-${createHash("sha256").update(readFileSync(source)).digest("hex").slice(0, 12)}`;
  mkdirSync("node_modules/.cache", { recursive: true });
  if (existsSync(program)) return program;
  await execa(compiler, ["-O1", "-w", source, ...libraries, "-o", `${program}.new`]);
  renameSync(`${program}.new`, program);
  return program;
}

test.serial("serve passes as a target, with all six gadgets", (t) =>
  expectPass(t, `exec node '${BIN}' serve --oracle naive`, 7),
);

testWith("python3", findProgram("python3"))("the Python adapter passes", (t) =>
  expectPass(t, "python3 docs/adapters/adapter.py", 2),
);

testWith(
  "cc and libdivsufsort-dev",
  findProgram("cc") &&
    execaSync("sh", ["-c", "echo '#include <divsufsort.h>' | cc -E - >/dev/null"], { reject: false })
      .exitCode === 0,
)("libdivsufsort passes", async (t) =>
  expectPass(t, await compiled("cc", "docs/adapters/divsufsort.c", "-ldivsufsort"), 1),
);

testWith("c++ and libsdsl-dev", findProgram("c++") && existsSync("/usr/include/sdsl"))(
  "sdsl passes",
  async (t) =>
    expectPass(
      t,
      await compiled("c++", "docs/adapters/sdsl.cpp", "-lsdsl", "-ldivsufsort", "-ldivsufsort64"),
      5,
      "6",
    ),
);
