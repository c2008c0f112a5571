// From --target, --module or --run to what every worker needs to start it.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { startTarget } from "../../oracles/external/process-session.ts";
import { TargetUnavailable } from "../../oracles/external/session.ts";
import { MAX_GENERATED_LENGTH } from "../../properties/generators/domain.ts";
import { onlyLong } from "../../properties/generators/long/limits.ts";
import type { MetTarget } from "../catalogue.ts";
import { meetTool } from "../check/tool/meet.ts";
import { causeOf, UsageError } from "../errors.ts";
import { FROM_SOURCE, moduleUrl } from "../installation.ts";
import { shellWord } from "../report/text.ts";
import type { SubjectOptions } from "./options.ts";
import { tell } from "./output.ts";

export const TARGET_TIMEOUT_MS = 10_000;

function moduleArgv(file: string): string[] {
  try {
    if (!statSync(file).isFile()) throw new Error("it is not a file");
  } catch (error) {
    throw new UsageError(`cannot read the module ${file}: ${causeOf(error)}`);
  }
  const host = fileURLToPath(moduleUrl("../../oracles/external/module-host", import.meta.url));
  const loader = FROM_SOURCE || /\.[cm]?tsx?$/.test(file) ? ["--import", import.meta.resolve("tsx")] : [];
  // Whatever the module or a native addon prints goes to stderr, and the replies take descriptor 4.
  return ["sh", "-c", 'exec "$@" 4 4>&1 >&2', "sh", process.execPath, ...loader, host, resolve(file)];
}

async function meet(given: SubjectOptions): Promise<MetTarget | undefined> {
  const { target, module, run, timeout = TARGET_TIMEOUT_MS } = given;
  if (run !== undefined) {
    const spec = await meetTool(run, given, timeout);
    const pins = `--settings ${shellWord(spec.pinned)}`;
    tell(spec.doubt ? `warning: ${spec.doubt}; going on with ${pins}` : `judging the tool under ${pins}`);
    return { ...spec, lenientFromMs: given.timeout === undefined ? timeout : undefined };
  }
  const stray = (["array", "input", "settings"] as const).find((name) => given[name] !== undefined);
  if (stray !== undefined) throw new UsageError(`--${stray} needs --run`);
  if (target === undefined && module === undefined) return undefined;
  const argv = module === undefined ? ["sh", "-c", target ?? ""] : moduleArgv(module);
  const startTimeoutMs = Math.max(timeout, TARGET_TIMEOUT_MS);
  const { session, settings } = await startTarget(argv, startTimeoutMs);
  session.close();
  return { argv, settings, startTimeoutMs };
}

/** Starts the target once, so that a bad one is refused before any work begins. */
export async function meetTarget(given: SubjectOptions): Promise<MetTarget | undefined> {
  const met = await meet(given).catch((error: unknown) => {
    throw error instanceof TargetUnavailable ? new UsageError(error.message) : error;
  });
  if (met === undefined || met.settings.separator === undefined || !onlyLong(met.settings)) return met;
  throw new UsageError(`with separator=, length= must start at ${MAX_GENERATED_LENGTH} or below`);
}
