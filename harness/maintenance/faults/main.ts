// npm run faults: how soon each planted fault is found, and how small it gets.
import { Command } from "commander";
import type { Fault as KitFault } from "../../../properties/faults/fault.ts";
import { COUNT_FAULTS, FAULTS, propertyWithFault } from "../../../properties/faults/index.ts";
import { propertyOfTarget, TARGET_FAULTS } from "../../../properties/faults/targets/index.ts";
import { integerIn, parseDuration } from "../../cli/options.ts";
import { print } from "../../cli/output.ts";
import {
  describeCatch,
  huntWithCampaign,
  huntWithFastCheck,
  PLAIN_TEXTS,
  takesText,
  type Catch,
} from "./hunt.ts";

type Fault = Pick<KitFault, "id" | "smallest">;

const command = new Command("faults")
  .argument("[names...]", "parts of the faults' names")
  .option("--time <duration>", "the budget of each search", parseDuration, 60_000)
  .option("--seeds <count>", "hunt each fault with this many seeds, and show the worst", integerIn(1, 100), 1)
  .option(
    "--no-baseline",
    "leave out plain fast-check, which spends the whole budget on each fault that it misses",
  )
  .parse();
const { time, seeds, baseline } = command.opts<{ time: number; seeds: number; baseline: boolean }>();

/** Inputs that beat a fault's `smallest`, which would make "twice the smallest" too easy. */
const newRecords = new Set<string>();

async function worstOf(
  fault: Fault,
  hunt: (seed: string) => Promise<Catch | undefined> | Catch | undefined,
): Promise<Catch | undefined> {
  const worst = { foundAfterMs: 0, size: 0 };
  for (let seed = 1; seed <= seeds; seed++) {
    const caught = await hunt(`faults ${seed}`);
    if (caught === undefined) return undefined;
    if (caught.size < fault.smallest)
      newRecords.add(`${fault.id} fails at size ${caught.size}: lower its smallest`);
    worst.foundAfterMs = Math.max(worst.foundAfterMs, caught.foundAfterMs);
    worst.size = Math.max(worst.size, caught.size);
  }
  return worst;
}

const HUNTERS = ["suffixcheck", ...(baseline ? ["fast-check, default", "fast-check, 3 generators"] : [])];
const scores = HUNTERS.map(() => ({ tried: 0, found: 0, small: 0 }));

const row = (name: string, smallest: string, cells: readonly string[]): string =>
  name.padEnd(42) + smallest.padStart(8) + cells.map((cell) => cell.padStart(26)).join("");

function score(hunter: number, fault: Fault, caught: Catch | undefined): string {
  scores[hunter].tried++;
  const small = caught !== undefined && caught.size <= 2 * fault.smallest;
  if (caught) scores[hunter].found++;
  if (small) scores[hunter].small++;
  return describeCatch(caught) + (caught && !small ? " (!)" : "");
}

print(row("fault", "smallest", HUNTERS));
for (const fault of [...FAULTS, ...COUNT_FAULTS, ...TARGET_FAULTS].filter(
  ({ id }) => command.args.length === 0 || command.args.some((name) => id.includes(name)),
)) {
  const property = "build" in fault ? propertyOfTarget(fault) : propertyWithFault(fault);
  const cells = [score(0, fault, await worstOf(fault, (seed) => huntWithCampaign(property, seed, time)))];
  for (const texts of baseline ? Object.values(PLAIN_TEXTS) : []) {
    cells.push(
      !("build" in fault) && takesText(property)
        ? score(
            cells.length,
            fault,
            await worstOf(fault, (seed) => huntWithFastCheck(property, texts, seed, time)),
          )
        : "not a text",
    );
  }
  print(row(fault.id, `${fault.smallest}`, cells));
}
print(
  row(
    "found",
    "",
    scores.map(({ found, tried }) => `${found} of ${tried}`),
  ),
);
print(
  row(
    "shrunk to twice the smallest or less",
    "",
    scores.map(({ small, tried }) => `${small} of ${tried}`),
  ),
);
for (const line of newRecords) print(line);
process.exitCode =
  scores[0].tried > 0 && scores[0].small === scores[0].tried && newRecords.size === 0 ? 0 : 1;
