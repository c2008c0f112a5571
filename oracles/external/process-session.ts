// The harness's side of the target protocol.
import { ARRAY_QUERIES } from "../oracle.ts";
import type { Answer, Arguments } from "../questions/question.ts";
import { QUESTIONS, type QuestionName } from "../questions/table.ts";
import { describeReply, parseReply, requestWords } from "../questions/wire.ts";
import type { Text } from "../text.ts";
import { LineChannel } from "./line-channel.ts";
import { excerpt, TargetFault, TargetUnavailable, type ArrayLengths, type Session } from "./session.ts";
import { parseReadyLine, type TargetSettings } from "./settings.ts";

const INTEGERS = /^\s*-?\d+(?:[ \t]+-?\d+)*\s*$/;
const LOADED = new RegExp(`^ok(?:[ \\t]+(?:${ARRAY_QUERIES.join("|")})=\\d+)*$`);

class ProcessSession implements Session {
  arrayLengths: ArrayLengths = {};

  constructor(private readonly channel: LineChannel) {}

  private async malformed(what: string, wanted: string, reply: string): Promise<TargetFault> {
    return new TargetFault(
      "malformed",
      `${what}: expected ${wanted}, got ${excerpt(reply)}`,
      await this.stderr(),
    );
  }

  async load(text: Text, timeoutMs: number): Promise<void> {
    this.channel.forgetStderr();
    const reply = await this.channel.exchange(`text ${text.length} ${text.join(" ")}`, "text", timeoutMs);
    if (!LOADED.test(reply.trim())) throw await this.malformed("text", '"ok"', reply);
    this.arrayLengths = Object.fromEntries(
      [...reply.matchAll(/(\w+)=(\d+)/g)].map(([, query, length]) => [query, Number(length)]),
    );
  }

  async ask(name: QuestionName, asked: readonly Arguments[], timeoutMs: number): Promise<Answer[]> {
    const question = QUESTIONS[name];
    const reply = await this.channel.exchange(
      `${name} ${requestWords(question, asked).join(" ")}`,
      name,
      timeoutMs,
    );
    const words = INTEGERS.test(reply)
      ? reply
          .trim()
          .split(/[ \t]+/)
          .map(Number)
      : [];
    const answers = parseReply(question, asked.length, words);
    if (answers === undefined) throw await this.malformed(name, describeReply(question, asked.length), reply);
    return answers;
  }

  stderr(): Promise<string> {
    return this.channel.stderr();
  }

  close(): void {
    this.channel.close();
  }
}

/** Starts a target and reads its `ready` line. Throws `TargetUnavailable` with the cause if there is none. */
export async function startTarget(
  argv: readonly string[],
  timeoutMs: number,
): Promise<{ session: Session; settings: TargetSettings }> {
  const channel = new LineChannel(argv);
  let line = "";
  try {
    line = await channel.exchange(undefined, "the target gave no ready line", timeoutMs);
    return { session: new ProcessSession(channel), settings: parseReadyLine(line) };
  } catch (error) {
    const said = (await channel.stderr()).trim();
    channel.close();
    const { message } = error as Error;
    const cause =
      error instanceof TargetFault ? message : `the target's ready line ${excerpt(line)} is bad: ${message}`;
    throw new TargetUnavailable(
      said === "" ? cause : `${cause}; its stderr ends: ${said.slice(-500).replace(/\s+/g, " ")}`,
    );
  }
}
