// The target's side of the protocol.
import { createInterface } from "node:readline";
import { QUESTIONS } from "../questions/table.ts";
import { parseRequest } from "../questions/wire.ts";
import { answersOf, arrayLengthOf, copyFor, type Adapter, type Index } from "./adapter.ts";
import { excerpt } from "./session.ts";
import { completeSettings, formatSettings, PROTOCOL_VERSION, type TargetSettings } from "./settings.ts";

function numbersOf(words: readonly string[]): number[] {
  const bad = words.find((word) => !/^-?\d+$/.test(word));
  if (bad !== undefined) throw new RangeError(`${excerpt(bad)} is not an integer`);
  return words.map(Number);
}

function checkSymbols(
  count: number,
  symbols: readonly number[],
  { length, symbols: [low, high] }: TargetSettings,
): void {
  if (symbols.length !== count)
    throw new RangeError(`text announces ${count} symbols and has ${symbols.length}`);
  if (count < length[0] || count > length[1])
    throw new RangeError(`the length ${count} is outside ${length.join("..")}`);
  const bad = symbols.find((symbol) => symbol < low || symbol > high);
  if (bad !== undefined) throw new RangeError(`the symbol ${bad} is outside ${low}..${high}`);
}

/** Answers requests until the input ends. `onError` gives the reply to a request that throws, or throws itself. */
export async function serveAdapter(
  adapter: Adapter,
  input: NodeJS.ReadableStream,
  write: (line: string) => void,
  onError: (error: unknown) => string,
): Promise<void> {
  const settings = completeSettings(adapter.settings);
  let loaded: { index: Index } | undefined;

  async function reply([command, ...words]: string[]): Promise<string> {
    if (command === "text") loaded = undefined;
    const operation = settings.queries.find((offered) => offered === command);
    if (command !== "text" && operation === undefined)
      throw new RangeError(`${excerpt(command)} is not a request`);
    if (words.length === 0) throw new RangeError(`${command} needs a count`);
    const [count, ...args] = numbersOf(words);
    if (operation === undefined) {
      checkSymbols(count, args, settings);
      loaded = { index: await adapter.build(copyFor(args, settings)) };
      const { index } = loaded;
      const lengths = settings.queries.flatMap((query) => {
        const length = arrayLengthOf(index, query);
        return length === undefined ? [] : [`${query}=${length}`];
      });
      return ["ok", ...lengths].join(" ");
    }
    if (loaded === undefined) throw new RangeError("there is no text yet");
    const asked = parseRequest(operation, QUESTIONS[operation], count, args);
    return answersOf(loaded.index, operation, asked, settings.base).flat().map(String).join(" ");
  }

  write(`ready ${PROTOCOL_VERSION} ${formatSettings(settings)}\n`);
  for await (const line of createInterface({ input, crlfDelay: Infinity })) {
    if (line.trim() !== "") write(`${await reply(line.trim().split(/\s+/)).catch(onError)}\n`);
  }
}
