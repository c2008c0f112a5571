// From command-line options to a catalogue and workers.
import { availableParallelism } from "node:os";
import { freeResources } from "../../oracles/external/resources.ts";
import type { Text } from "../../oracles/text.ts";
import type { Property, Variant } from "../../properties/toolkit/contract.ts";
import { MAX_GENERATED_LENGTH } from "../../properties/generators/domain.ts";
import { capacityFor } from "../../properties/target/capacity.ts";
import { CATALOGUE_MODULE, openCatalogue, type CatalogueOptions } from "../catalogue.ts";
import type { ToolSpec } from "../check/tool/meet.ts";
import { LocalExecutor } from "../engine/workers/executor.ts";
import { IsolatedRunner } from "../engine/workers/isolated-runner.ts";
import { Catalogues } from "../engine/workers/runner.ts";
import { UsageError } from "../errors.ts";
import { meetTarget, TARGET_TIMEOUT_MS } from "./meet-target.ts";
import type { RunOptions, SubjectOptions } from "./options.ts";

const CHECK_TIMEOUT_MS = 120_000;
const MEMORY_MB = 4096;

export interface Workbench {
  readonly options: CatalogueOptions;
  readonly catalogues: Catalogues;
  readonly timeoutMs: number;
  /** Where less is checked than the target declares. */
  readonly cuts: readonly string[];
  /** For --run: what was inferred, and any reason to doubt it. */
  readonly inferred?: Pick<ToolSpec, "pinned" | "doubt">;
  localExecutor(jobs?: number): LocalExecutor;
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
    inferred: met && "tool" in met ? met : undefined,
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
