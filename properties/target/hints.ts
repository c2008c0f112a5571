// Many first findings are no fault of the target but a wrong setting. This tries the other settings.
import type { Session } from "../../oracles/external/session.ts";
import type { Convention, TargetSettings } from "../../oracles/external/settings.ts";
import { QUESTIONS } from "../../oracles/questions/table.ts";
import { textOf, type Text } from "../../oracles/text.ts";
import { painted } from "../generators/palette.ts";
import { cycled } from "../generators/words.ts";
import { expectAnswers, judgeOf } from "./compare.ts";
import type { Subject } from "./subject.ts";

const PROBE_TIMEOUT_MS = 1000;

/** The other seven conventions, each as the settings that it changes, fewest first. */
function alternatives({ base, sentinel, lcp }: Convention): Partial<Convention>[] {
  const flips: Partial<Convention>[] = [
    { base: base === 1 ? 0 : 1 },
    { sentinel: sentinel === "none" ? "smallest" : "none" },
    { lcp: lcp === "previous" ? "next" : "previous" },
  ];
  return [1, 2, 4, 3, 5, 6, 7].map((subset) =>
    flips.reduce((all, flip, k) => ((subset >> k) & 1 ? { ...all, ...flip } : all), {}),
  );
}

/** Two plain texts within the limits, on which all the conventions differ. */
function probeTexts({ symbols: [low, high], length }: TargetSettings): Text[] {
  const first = low <= 97 && high >= 99 ? 97 : low;
  const palette = [first, first + 1, first + 2].filter((symbol) => symbol <= high);
  return ["102020", "2011011002120"].map((digits) =>
    painted(
      cycled(Uint32Array.from(digits, Number), Math.min(Math.max(digits.length, length[0]), length[1])),
      palette,
    ),
  );
}

/** The session with a constant added to its answers. */
function lowered(session: Session, by: number): Session {
  return {
    load: (text, timeoutMs) => session.load(text, timeoutMs),
    get arrayLengths() {
      return session.arrayLengths;
    },
    ask: async (operation, args, timeoutMs) =>
      (await session.ask(operation, args, timeoutMs)).map((answer) => [answer[0] - by]),
    stderr: () => session.stderr(),
    close: () => session.close(),
  };
}

async function passes(
  subject: Subject,
  texts: readonly Text[],
  settings: TargetSettings,
  timeoutMs: number,
  excess = 0,
): Promise<boolean> {
  subject.prepare(false);
  for (const text of texts) {
    const ask = (session: Session): Promise<void> =>
      expectAnswers(lowered(session, excess), settings, judgeOf(text, settings), timeoutMs);
    if (await subject.examine(text, timeoutMs, ask)) return false;
  }
  return true;
}

export async function conventionHint(
  subject: Subject,
  failing: Text,
  fullTimeoutMs: number,
): Promise<string | undefined> {
  const { settings } = subject;
  const timeoutMs = Math.min(fullTimeoutMs, PROBE_TIMEOUT_MS);
  const probes = probeTexts(settings);
  // A wrong setting shows on any text.
  if (await passes(subject, probes, settings, timeoutMs)) return undefined;
  const texts = [...probes, textOf(failing)];
  for (const changes of alternatives(settings)) {
    const words = Object.entries(changes)
      .map((setting) => setting.join("="))
      .join(" ");
    if (await passes(subject, texts, { ...settings, ...changes }, timeoutMs))
      return `its answers are right under another convention: it probably means ${words}`;
  }
  const positional = settings.queries.find((query) => QUESTIONS[query].givesPosition);
  const excess = settings.base === 0 ? 1 : -1;
  if (
    positional === undefined ||
    !(await passes(subject, texts, { ...settings, queries: [positional] }, timeoutMs, excess))
  )
    return undefined;
  return `every ${positional} answer is off by one: it probably means base=${1 - settings.base}, which applies to arguments and answers alike`;
}
