// The target's side of the protocol.
import { rankIn, type Range } from "../alphabet.ts";
import { QUESTIONS, type QuestionName } from "../questions/table.ts";
import { formatReply, parseIntegers, parseRequest } from "../questions/wire.ts";
import { allocateText, type Text } from "../text.ts";
import { answersOf, arrayLengthsOf, wholeArray, type Adapter, type Index } from "./adapter.ts";
import { bytesOf, copyFor, NotIntegers, packArray, widthFor } from "./binary.ts";
import { ByteReader } from "./byte-reader.ts";
import { excerpt } from "./session.ts";
import {
  completeSettings,
  declaredWords,
  formatSettings,
  highestSymbol,
  PROTOCOL_VERSION,
  type TargetSettings,
} from "./settings.ts";

type Reply = readonly [line: string, ...bytes: Uint8Array[]];

function numbersOf(command: string, words: string): number[] {
  const numbers = parseIntegers(words);
  if (numbers?.length === 0) throw new RangeError(`${command} needs a count`);
  if (numbers) return numbers;
  throw new RangeError(
    `${excerpt(words.split(/\s+/).find((word) => !parseIntegers(word)) ?? words)} is not an integer`,
  );
}

function checkLength(what: string, length: number, allowed: Range): void {
  if (length < allowed[0] || length > allowed[1])
    throw new RangeError(`${what} ${length} is outside ${allowed.join("..")}`);
}

function checkSymbols(symbols: readonly number[], settings: TargetSettings, separator?: number): void {
  const bad = symbols.find((symbol) => symbol !== separator && rankIn(settings, symbol) < 0);
  if (bad !== undefined)
    throw new RangeError(
      `the symbol ${bad} is outside ${settings.listed?.join() ?? settings.symbols.join("..")}`,
    );
}

class Server {
  private loaded?: { index: Index };

  constructor(
    private readonly adapter: Adapter,
    private readonly settings: TargetSettings,
    private readonly reader: ByteReader,
  ) {}

  private decimalText([count, ...symbols]: number[]): Text {
    if (symbols.length !== count)
      throw new RangeError(`text announces ${count} symbols and has ${symbols.length}`);
    checkLength("the length", count, this.settings.length);
    checkSymbols(symbols, this.settings, this.settings.separator);
    return copyFor(symbols, this.settings);
  }

  private async binaryText([count, width]: number[]): Promise<Text> {
    checkLength("the length", count, this.settings.length);
    if (width !== widthFor(this.settings))
      throw new RangeError(`the width of a symbol must be ${widthFor(this.settings)}`);
    const text = allocateText(count, highestSymbol(this.settings));
    for (const bytes of bytesOf(text)) await this.reader.fill(bytes);
    return text;
  }

  private async load(text: Text): Promise<string> {
    const index = await this.adapter.build(text);
    if (index === "skip") return index;
    this.loaded = { index };
    return [
      "ok",
      ...Object.entries(arrayLengthsOf(index, this.settings)).map((stated) => stated.join("=")),
    ].join(" ");
  }

  private offered(word: string): [QuestionName, Index] {
    const name = this.settings.queries.find((query) => query === word);
    if (name === undefined) throw new RangeError(`${excerpt(word)} is not a request`);
    if (this.loaded === undefined) throw new RangeError("there is no text yet");
    return [name, this.loaded.index];
  }

  private array(name: QuestionName, index: Index): Reply {
    const array = wholeArray(index, name);
    if (array === undefined) throw new RangeError(`${name} is not held as a whole array`);
    try {
      const { type, values } = packArray(name, array);
      return [`array ${values.length} ${type}`, ...bytesOf(values)];
    } catch (error) {
      if (error instanceof NotIntegers) return [error.message.replace(/\s+/g, " ")];
      throw error;
    }
  }

  private answer(name: QuestionName, index: Index, [count, ...words]: number[]): string {
    const question = QUESTIONS[name];
    const asked = parseRequest(name, question, count, words);
    for (const pattern of question.takes === "pattern" ? asked : []) {
      checkLength("the pattern length", pattern.length, this.settings.patterns);
      checkSymbols(pattern, this.settings);
    }
    return formatReply(question, answersOf(index, name, asked, this.settings));
  }

  async reply(line: string): Promise<Reply> {
    const [command] = line.split(/\s/, 1);
    const words = line.slice(command.length).trim();
    const binary = this.settings.wire === "binary";
    if (command === "text" || (binary && command === "bytes")) {
      this.loaded = undefined;
      const numbers = numbersOf(command, words);
      return [
        await this.load(command === "text" ? this.decimalText(numbers) : await this.binaryText(numbers)),
      ];
    }
    if (binary && command === "array") return this.array(...this.offered(words));
    return [this.answer(...this.offered(command), numbersOf(command, words))];
  }
}

/** Answers requests until the input ends. `onError` gives the reply to a request that throws, or throws itself. */
export async function serveAdapter(
  adapter: Adapter,
  input: AsyncIterable<Buffer | string>,
  write: (part: string | Uint8Array) => void,
  onError: (error: unknown) => string,
): Promise<void> {
  const settings = completeSettings(adapter.settings);
  const reader = new ByteReader(input);
  const server = new Server(adapter, settings, reader);
  // A range that was cut goes out as declared, so that the harness can tell the user.
  write(
    `ready ${PROTOCOL_VERSION} ${settings.cuts.length > 0 ? declaredWords(adapter.settings) : formatSettings(settings)}\n`,
  );
  for (let line; (line = await reader.line()) !== "";) {
    if (line.trim() === "") continue;
    const [reply, ...bytes] = await server
      .reply(line.trim())
      .catch((error: unknown): Reply => [onError(error)]);
    for (const part of [`${reply}\n`, ...bytes]) write(part);
  }
}
