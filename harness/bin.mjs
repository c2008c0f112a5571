#!/usr/bin/env node
// A clone runs its TypeScript sources, so that an edit takes effect at once. A package has only the build.
import { existsSync } from "node:fs";

const source = new URL("cli/program.ts", import.meta.url);
const fromSource = existsSync(source);
if (fromSource) await import("./loader.mjs");
const { runAsProcess } = await import(fromSource ? source.href : "../dist/harness/cli/program.js");

await runAsProcess();
