import { encodeBlocks, largestInstanceSize, type Gadget } from "../../gadgets/gadget.ts";
import { GADGET_NAMES, GADGETS } from "../../gadgets/index.ts";
import { invertedBlocks, invertedText, iphiViaPhi, phiViaIphi } from "../../gadgets/invert-phi.ts";
import { lengthOf, runsOf, spellOut, type Block } from "../../oracles/blocks/block-list.ts";
import { ForwardingOracle } from "../../oracles/forwarding.ts";
import { ORACLES, type OracleKind } from "../../oracles/kinds.ts";
import { ask, type Oracle, type Query } from "../../oracles/oracle.ts";
import type { Text } from "../../oracles/text.ts";
import { drawInstance } from "../../properties/generators/instances.ts";
import { uniform } from "../../properties/generators/words.ts";
import { tablesFor } from "../../properties/paper/reductions.ts";
import { Rng } from "../../properties/toolkit/random.ts";
import { UsageError } from "../errors.ts";
import { EXIT, print, printJson, tell } from "./output.ts";

/** With --queries there is a line for each query. */
const LONGEST_WITH_QUERIES = 2_000_000;
/** The Φ gadget of this size has just under 2⁵³ symbols. */
const LARGEST_AS_BLOCKS = 200_000;
/** With --blocks, a larger instance would flood the terminal while the list goes down a pipe. */
const LARGEST_TOLD = 100;

export interface GadgetOptions {
  size?: number;
  seed?: string;
  blocks?: boolean;
  queries?: boolean;
  oracle?: OracleKind;
  json?: boolean;
}

interface Answered {
  query: string;
  args: number[];
  /** Null stands for −∞. */
  answer: number | null;
  via?: { query: Query; position: number; value: number };
}

/** Remembers the decoder's last query. */
class Eavesdropper extends ForwardingOracle {
  heard: Answered["via"];
  readonly n: number;

  constructor(private readonly inner: Oracle) {
    super();
    this.n = inner.n;
  }

  protected answer(query: Query, position: number, second: number): number {
    return (this.heard = { query, position, value: ask(this.inner, query, position, second) }).value;
  }

  decode(query: string, args: number[], decoder: () => number): Answered {
    this.heard = undefined;
    const answer = decoder();
    return { query, args, answer: answer === -Infinity ? null : answer, via: this.heard };
  }
}

/** Numbers with commas, spaces or both between them, in any brackets or none. */
function parseValues(words: readonly string[]): number[] {
  const tokens = words
    .join(" ")
    .split(/[\s,;[\](){}]+/)
    .filter(Boolean);
  const bad = tokens.find((token) => !/^[+-]?\d+$/.test(token));
  if (bad !== undefined) throw new UsageError(`"${bad}" is not a whole number`);
  return tokens.map(Number);
}

interface Limit {
  /** The largest instance, given the largest whose text has at most some length. */
  largest(fitting: (length: number) => number): number;
  readonly reason: string;
}

function limitFor({ blocks, queries, oracle = "linear" }: GadgetOptions): Limit {
  if (blocks && !queries) return { largest: () => LARGEST_AS_BLOCKS, reason: " with --blocks" };
  const length = Math.min(ORACLES[oracle].maxLength, queries ? LONGEST_WITH_QUERIES : Infinity);
  const owner = length === LONGEST_WITH_QUERIES ? "--queries" : `the ${oracle} oracle`;
  const advice = queries ? "" : "; --blocks goes further";
  return {
    largest: (fitting) => fitting(length),
    reason: `, since the limit of ${owner} is ${length} symbols${advice}`,
  };
}

interface Built {
  input: Record<string, number[]>;
  blocks(): Block[];
  text(): Text;
  answer(oracle: Eavesdropper): Answered[];
}

function buildReduction(
  gadget: Gadget,
  words: string[],
  { size }: GadgetOptions,
  limit: Limit,
  rng: Rng,
): Built {
  const kind = gadget.problem.instance;
  const largest = limit.largest((length) => largestInstanceSize(gadget, length));
  const given = parseValues(words);
  if ((size ?? given.length) > largest)
    throw new UsageError(`this gadget takes at most ${largest} values${limit.reason}`);
  const values =
    size !== undefined
      ? drawInstance(kind, size, rng, "uniform")
      : kind === "set"
        ? given.sort((a, b) => a - b)
        : given;
  const blocks = encodeBlocks(gadget, values);
  if (lengthOf(blocks) > Number.MAX_SAFE_INTEGER)
    throw new UsageError(`the text of ${values.length} values would have 2⁵³ symbols or more; take fewer`);
  return {
    input: { [kind]: values },
    blocks: () => blocks,
    text: () => spellOut(blocks),
    answer(oracle) {
      const tables = tablesFor(gadget, { values, text: spellOut(blocks) });
      const answers: Answered[] = [];
      gadget.problem.forEachQuery(values, (args, _answer, inRange) => {
        if (inRange)
          answers.push(
            oracle.decode(gadget.problem.name, args, () => gadget.decode(oracle, tables, ...args)),
          );
      });
      return answers;
    },
  };
}

function buildInversion(words: string[], { size }: GadgetOptions, limit: Limit, rng: Rng): Built {
  const digits = words.join("").replace(/[\s,;[\](){}]/g, "");
  const stranger = /[^01]/u.exec(digits);
  if (stranger || (size === undefined && digits === ""))
    throw new UsageError(
      `invert-phi takes a text of 0s and 1s, and this ${stranger ? `has "${stranger[0]}"` : "is empty"}`,
    );
  const largest = limit.largest((length) => Math.floor((length - 1) / 5));
  if ((size ?? digits.length) > largest)
    throw new UsageError(`invert-phi takes at most ${largest} symbols${limit.reason}`);
  const original =
    size === undefined ? Uint8Array.from(digits, Number) : new Uint8Array(uniform(size, 2, rng));
  return {
    input: { text: [...original] },
    blocks: () => invertedBlocks(runsOf(original), 2),
    text: () => invertedText(original),
    answer: (oracle) =>
      [phiViaIphi, iphiViaPhi].flatMap((reduction) => {
        const tables = reduction.tables(ORACLES.linear.build(original));
        return Array.from(original, (_, index) =>
          oracle.decode(reduction.answers, [index + 1], () => reduction.decode(oracle, tables, index + 1)),
        );
      }),
  };
}

function formatAnswer({ query, args, answer, via }: Answered): string {
  return `${query}(${args.join(", ")}) = ${answer ?? "-inf"}${via ? `  from ${via.query}(${via.position}) = ${via.value}` : ""}`;
}

function shown(built: Built, asBlocks: boolean): { fields: object; lines: string } {
  if (asBlocks) {
    const blocks = built.blocks().filter(([, count]) => count > 0);
    const lines = `[\n${blocks.map((block) => JSON.stringify(block)).join(",\n")}\n]`;
    return { fields: { n: lengthOf(blocks), blocks }, lines };
  }
  const text = Buffer.from(built.text().map((bit) => 48 + bit)).toString("latin1");
  return { fields: { n: text.length, text }, lines: text };
}

export function gadget(name: string, words: string[], given: GadgetOptions): number {
  const known = GADGET_NAMES.find((candidate) => candidate === name);
  if (known === undefined && name !== "invert-phi")
    throw new UsageError(`there is no gadget "${name}"; there are ${GADGET_NAMES.join(", ")} and invert-phi`);
  if (words.length > 0 === (given.size !== undefined))
    throw new UsageError("give either the values or --size");
  const [limit, rng] = [limitFor(given), new Rng(given.seed ?? "gadget")];
  const built = known
    ? buildReduction(GADGETS[known], words, given, limit, rng)
    : buildInversion(words, given, limit, rng);
  const { fields, lines } = shown(built, given.blocks ?? false);
  const queries = given.queries
    ? built.answer(new Eavesdropper(ORACLES[given.oracle ?? "linear"].build(built.text())))
    : undefined;
  if (given.json) printJson({ gadget: name, input: built.input, ...fields, queries });
  else print([lines, ...(queries ?? []).map(formatAnswer)].join("\n"));
  if (!given.json && known && given.size !== undefined && !(given.blocks && given.size > LARGEST_TOLD))
    tell(`the instance is ${Object.values(built.input).join()}`);
  return EXIT.ok;
}
