#!/usr/bin/env node
// A clone runs its TypeScript sources, so that an edit takes effect at once. A package has only the build.
import { existsSync } from "node:fs";

const source = new URL("cli/program.ts", import.meta.url);
const fromSource = existsSync(source);
if (fromSource) await import("./loader.mjs");
const { main } = await import(fromSource ? source.href : "../dist/harness/cli/program.js");

// A reader such as `head` may leave early, and a terminal may close. The run still writes its files.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
process.exitCode = await main(process.argv.slice(2));
