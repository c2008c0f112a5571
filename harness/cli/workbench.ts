// From command-line options to a catalogue and workers.
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { startTarget } from "../../oracles/external/process-session.ts";
import { freeResources } from "../../oracles/external/resources.ts";
import { TargetUnavailable } from "../../oracles/external/session.ts";
import type { Text } from "../../oracles/text.ts";
import type { Property, Variant } from "../../properties/toolkit/contract.ts";
import { MAX_GENERATED_LENGTH } from "../../properties/generators/domain.ts";
import { capacityFor } from "../../properties/target/capacity.ts";
import { CATALOGUE_MODULE, openCatalogue, type CatalogueOptions, type TargetSpec } from "../catalogue.ts";
import { LocalExecutor } from "../engine/workers/executor.ts";
import { IsolatedRunner } from "../engine/workers/isolated-runner.ts";
import { Catalogues } from "../engine/workers/runner.ts";
import { causeOf, UsageError } from "../errors.ts";
import { FROM_SOURCE, moduleUrl } from "../installation.ts";
import type { RunOptions, SubjectOptions } from "./options.ts";

const TARGET_TIMEOUT_MS = 10_000;
const CHECK_TIMEOUT_MS = 120_000;
const MEMORY_MB = 4096;

export interface Workbench {
  readonly options: CatalogueOptions;
  readonly catalogues: Catalogues;
  readonly timeoutMs: number;
  /** Where less is checked than the target declares. */
  readonly cuts: readonly string[];
  localExecutor(jobs?: number): LocalExecutor;
}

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

/** Starts the target once, so that a bad one is refused before any work begins. */
async function meetTarget({
  target,
  module,
  timeout = 0,
}: SubjectOptions): Promise<Omit<TargetSpec, "longest"> | undefined> {
  if (target === undefined && module === undefined) return undefined;
  const argv = module === undefined ? ["sh", "-c", target ?? ""] : moduleArgv(module);
  const startTimeoutMs = Math.max(timeout, TARGET_TIMEOUT_MS);
  try {
    const { session, settings } = await startTarget(argv, startTimeoutMs);
    session.close();
    if (settings.length[0] <= MAX_GENERATED_LENGTH) return { argv, settings, startTimeoutMs };
    throw new UsageError(
      `the target takes no text of up to ${MAX_GENERATED_LENGTH} symbols, and a search needs some`,
    );
  } catch (error) {
    throw error instanceof TargetUnavailable ? new UsageError(error.message) : error;
  }
}

export async function openWorkbench(given: SubjectOptions, ownText?: Text): Promise<Workbench> {
  const met = await meetTarget(given);
  const workers = given.jobs ?? availableParallelism();
  const capacity = met && capacityFor(met.settings, freeResources(workers));
  const options = { target: met && { ...met, longest: capacity?.longest ?? 0 }, ownText };
  const catalogues = new Catalogues((variant) => openCatalogue(options, variant));
  // A user's text can be twenty times the longest generated one. A target's check scales its own time.
  const scale = Math.max(1, (ownText?.length ?? 0) / (4 * MAX_GENERATED_LENGTH));
  const timeoutMs =
    given.timeout ?? (options.target ? TARGET_TIMEOUT_MS : Math.round(scale * CHECK_TIMEOUT_MS));
  const setup = { module: CATALOGUE_MODULE, options, memoryMb: given.memory ?? MEMORY_MB };
  return {
    options,
    catalogues,
    timeoutMs,
    cuts: [...(met?.settings.cuts ?? []), ...(capacity?.warning && !ownText ? [capacity.warning] : [])],
    localExecutor: (jobs = workers) =>
      new LocalExecutor(
        Array.from({ length: jobs }, () => new IsolatedRunner(setup, catalogues)),
        catalogues,
        timeoutMs,
      ),
  };
}

export function variantOf({ oracle, longSweep }: Pick<RunOptions, "oracle" | "longSweep">): Variant {
  return { ...(oracle && { oracle }), ...(longSweep && { sweep: "long" }) };
}

/** A pattern is any part of a property's id, or one of its labels. `*` stands for anything. */
export function selectProperties(all: readonly Property[], patterns: readonly string[]): Property[] {
  const matchers = patterns.map((pattern) => {
    const source = pattern
      .split("*")
      .map((part) => part.replace(/[^\w]/g, "\\$&"))
      .join(".*");
    const [inId, asLabel] = [new RegExp(source), new RegExp(`^${source}$`)];
    const matches = ({ id, labels }: Property): boolean =>
      inId.test(id) || labels.some((label) => asLabel.test(label));
    if (!all.some(matches))
      throw new UsageError(
        `no property matches "${pattern}"; "list" shows them, and --help shows the commands`,
      );
    return matches;
  });
  return all.filter((property) => matchers.length === 0 || matchers.some((matches) => matches(property)));
}
