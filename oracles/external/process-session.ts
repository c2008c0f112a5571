// The harness's side of the target protocol.
import { packedColumn, type Column } from "../column.ts";
import type { Answer, Arguments } from "../questions/question.ts";
import { QUESTION_NAMES, QUESTIONS, type QuestionName } from "../questions/table.ts";
import { describeReply, formatRequest, parseIntegers, parseReply } from "../questions/wire.ts";
import type { Text } from "../text.ts";
import { binaryText, parseArrayLine } from "./binary.ts";
import { Channel, LONGEST_REPLY } from "./channel.ts";
import { excerpt, TargetFault, TargetUnavailable, type ArrayLengths, type Session } from "./session.ts";
import { parseReadyLine, type TargetSettings } from "./settings.ts";
import { openSpool, type Spool } from "./spool.ts";

const ARRAYS = QUESTION_NAMES.filter((name) => QUESTIONS[name].entries);
const LOADED = new RegExp(`^ok(?:[ \\t]+(?:${ARRAYS.join("|")})=\\d+)*$`);

/** A library may print as it is loaded, before its adapter can stop it, and may leave the line open. */
const READY = /^[ \t]*ready[ \t]+\d|ready 1 wire=/m;

/** A long line is written in parts, since a JavaScript string has a limit. */
const SYMBOLS_IN_A_PART = 1 << 20;
const LONGEST_STRING = 500_000_000;

function* decimalText(text: Text): Generator<string> {
  yield `text ${text.length}`;
  for (let at = 0; at < text.length; at += SYMBOLS_IN_A_PART)
    yield ` ${text.subarray(at, at + SYMBOLS_IN_A_PART).join(" ")}`;
  yield "\n";
}

class ProcessSession implements Session {
  readonly array: Session["array"];
  private n = 0;
  private lengths: ArrayLengths = {};
  private readonly spools: Spool[] = [];

  constructor(
    private readonly channel: Channel,
    private readonly settings: TargetSettings,
  ) {
    if (settings.wire === "binary") this.array = (name, timeoutMs) => this.fetch(name, timeoutMs);
  }

  private async malformed(what: string, wanted: string, reply: string): Promise<TargetFault> {
    return new TargetFault(
      "malformed",
      what,
      `expected ${wanted}, got ${excerpt(reply)}`,
      await this.stderr(),
    );
  }

  private dropArrays(): void {
    for (const spool of this.spools.splice(0)) spool.close();
  }

  async load(text: Text, timeoutMs: number): Promise<ArrayLengths | "skip"> {
    this.dropArrays();
    this.channel.forgetStderr();
    this.n = text.length;
    const request = this.array ? binaryText(text, this.settings) : decimalText(text);
    const reply = (await this.channel.exchange({ what: "text", request, timeoutMs })).trim();
    if (reply === "skip") return reply;
    if (!LOADED.test(reply)) throw await this.malformed("text", '"ok"', reply);
    const stated = [...reply.matchAll(/(\w+)=(\d+)/g)].map(([, name, length]) => [name, Number(length)]);
    return (this.lengths = Object.fromEntries(stated) as ArrayLengths);
  }

  async ask(name: QuestionName, asked: readonly Arguments[], timeoutMs: number): Promise<Answer[]> {
    const question = QUESTIONS[name];
    const longestLine = Math.min(
      LONGEST_STRING,
      LONGEST_REPLY + (question.gives === "list" ? 24 * this.n : 0),
    );
    const request = [`${formatRequest(name, question, asked)}\n`];
    const reply = await this.channel.exchange({ what: name, request, timeoutMs, longestLine });
    const answers = parseReply(question, asked.length, parseIntegers(reply) ?? []);
    if (answers === undefined) throw await this.malformed(name, describeReply(question, asked.length), reply);
    return answers;
  }

  private async fetch(name: QuestionName, timeoutMs: number): Promise<Column> {
    const count = this.lengths[name] ?? 0;
    let column: Column | undefined;
    const payloadOf = (line: string): Spool | undefined => {
      const packing = parseArrayLine(line, count);
      if (packing === undefined) return undefined;
      const spool = openSpool(count * packing.bytes);
      this.spools.push(spool);
      column = packedColumn(spool.source, count, packing);
      return spool;
    };
    const reply = await this.channel.exchange({
      what: name,
      request: [`array ${name}\n`],
      timeoutMs,
      payloadOf,
    });
    if (column === undefined) throw await this.malformed(name, `"array ${count} TYPE"`, reply);
    return column;
  }

  stderr(): Promise<string> {
    return this.channel.stderr();
  }

  finish(): ReturnType<Session["finish"]> {
    this.dropArrays();
    return this.channel.finish();
  }

  close(): void {
    this.dropArrays();
    this.channel.close();
  }
}

/** Starts a target and reads its `ready` line. Throws `TargetUnavailable` with the cause if there is none. */
export async function startTarget(
  argv: readonly string[],
  timeoutMs: number,
): Promise<{ session: Session; settings: TargetSettings }> {
  const channel = new Channel(argv);
  let line = "";
  try {
    line = await channel.exchange({
      what: "the target gave no ready line",
      request: [],
      timeoutMs,
      startsAt: READY,
    });
    const settings = parseReadyLine(line);
    return { session: new ProcessSession(channel, settings), settings };
  } catch (error) {
    const said = (await channel.stderr()).trim();
    channel.close();
    const { message } = error as Error;
    const printed = channel.preamble === "" ? "" : `; it printed ${excerpt(channel.preamble.trim())}`;
    const cause =
      error instanceof TargetFault
        ? message + printed
        : `the target's ready line ${excerpt(line)} is bad: ${message}`;
    throw new TargetUnavailable(
      said === "" ? cause : `${cause}; its stderr ends: ${said.slice(-500).replace(/\s+/g, " ")}`,
    );
  }
}
