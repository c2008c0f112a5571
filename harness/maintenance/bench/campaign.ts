import type { Property } from "../../../properties/toolkit/contract.ts";
import { Campaign } from "../../engine/campaign.ts";
import { CountedPlan } from "../../engine/planning/counted-plan.ts";
import { WHOLE } from "../../engine/planning/plan.ts";
import type { LocalExecutor } from "../../engine/workers/executor.ts";

/** The stream of a property's smallest random inputs. */
export const FIRST_BAND = 1;

/** The seconds that the first cases of that stream take. They must all pass. */
export async function timeCampaign(
  property: Property,
  executor: LocalExecutor,
  seed: string,
  cases: number,
): Promise<number> {
  const started = performance.now();
  const campaign = new Campaign({
    properties: [property],
    executor,
    seed,
    variant: {},
    corpus: undefined,
    entries: [],
    donors: [],
    bail: false,
    plan: new CountedPlan(
      [property],
      (_property, streams) => streams.map(({ stream }) => (stream === FIRST_BAND ? cases : 0)),
      WHOLE,
      true,
    ),
    replayArguments: () => [],
    warn: () => undefined,
    elapsedMs: () => 0,
  });
  await campaign.run();
  const [record] = campaign.records();
  if (record.status !== "held" || record.cases !== cases || record.skippedCases)
    throw new Error(`${property.id} did not pass all ${cases} cases of the benchmark`);
  return (performance.now() - started) / 1000;
}
