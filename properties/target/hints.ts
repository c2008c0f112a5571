// Many first findings are no fault of the target but a wrong setting. This tries the other settings.
import type { Session } from "../../oracles/external/session.ts";
import type { TargetSettings } from "../../oracles/external/settings.ts";
import { alternativesTo, formatChanges } from "../../oracles/questions/alternatives.ts";
import type { Convention } from "../../oracles/questions/convention.ts";
import { QUESTIONS } from "../../oracles/questions/table.ts";
import type { Text } from "../../oracles/text.ts";
import { onlyLong } from "../generators/long/limits.ts";
import type { Difference } from "../toolkit/contract.ts";
import { querySteps, sceneOf } from "./compare.ts";
import { examine, type Step } from "./examine.ts";
import { probeTexts } from "./probes.ts";
import type { Subject } from "./subject.ts";

const PROBE_TIMEOUT_MS = 1000;
/** A wrong convention can crash the target, and each crash costs a restart. */
const LONGEST_SEARCH_MS = 15_000;
/** A longer text is not worth building again for a hint. */
const LONGEST_FAILING_TEXT = 10_000;

type FirstDifference = (settings: TargetSettings, excess?: number) => Promise<Difference | undefined>;

/** The session with a constant taken off its answers. */
function lowered(session: Session, by: number): Session {
  const ask: Session["ask"] = async (name, asked, timeoutMs) =>
    (await session.ask(name, asked, timeoutMs)).map(([answer]) => [answer - by]);
  return Object.assign(Object.create(session) as Session, { ask, array: undefined });
}

function firstDifferenceOn(subject: Subject, texts: readonly Text[], timeoutMs: number): FirstDifference {
  return async (settings, excess = 0) => {
    subject.prepare(false);
    for (const text of texts) {
      const steps = querySteps(settings.queries, sceneOf(text, settings));
      const untilOneFails: Step = {
        name: "",
        async run(loaded) {
          for (const step of steps) {
            const difference = await step.run(
              excess === 0 ? loaded : { ...loaded, session: lowered(loaded.session, excess) },
            );
            if (difference) return difference;
          }
          return undefined;
        },
      };
      const found = await examine(subject, text, [untilOneFails], timeoutMs);
      if (found !== "skip" && found.length > 0) return found[0];
    }
    return undefined;
  };
}

/** The changes, if the answers are right under them; with the target's own value for the sentinel, if that is all that is left. */
async function rightUnder(
  changes: Partial<Convention>,
  settings: TargetSettings,
  firstDifference: FirstDifference,
): Promise<Partial<Convention> | undefined> {
  const changed = { ...settings, ...changes };
  const difference = await firstDifference(changed);
  if (difference === undefined) return changes;
  const { query = "", expected, actual } = difference;
  if (changed.sentinel === "none" || !/^(access|bwt)\(/.test(query) || expected !== String(changed.marker))
    return undefined;
  const marker = Number(actual);
  return (await firstDifference({ ...changed, marker })) ? undefined : { ...changes, marker };
}

export async function conventionHint(
  subject: Subject,
  failing: Text | undefined,
  fullTimeoutMs: number,
): Promise<string | undefined> {
  const { settings } = subject;
  if (onlyLong(settings)) return undefined;
  const timeoutMs = Math.min(fullTimeoutMs, PROBE_TIMEOUT_MS);
  const probes = probeTexts(settings);
  // A wrong setting shows on one of these.
  if (!(await firstDifferenceOn(subject, probes, timeoutMs)(settings))) return undefined;
  const texts = failing && failing.length <= LONGEST_FAILING_TEXT ? [...probes, failing] : probes;
  const firstDifference = firstDifferenceOn(subject, texts, timeoutMs);
  const deadline = performance.now() + LONGEST_SEARCH_MS;
  for (const changes of [{}, ...alternativesTo(settings, settings.queries)]) {
    if (performance.now() > deadline) break;
    const right = await rightUnder(changes, settings, firstDifference);
    if (right)
      return Object.keys(right).length === 0
        ? undefined
        : `its answers are right under another convention: it probably means ${formatChanges(right)}`;
  }
  const positional = settings.queries.find((query) => QUESTIONS[query].givesPosition);
  if (
    positional === undefined ||
    (await firstDifference({ ...settings, queries: [positional] }, settings.base === 0 ? 1 : -1))
  )
    return undefined;
  return `every ${positional} answer is off by one: it probably means base=${1 - settings.base}, which applies to arguments and answers alike`;
}
