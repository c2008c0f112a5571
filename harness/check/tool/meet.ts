// From --run and its options to a target.
import { rankIn } from "../../../oracles/alphabet.ts";
import type { TargetSettings } from "../../../oracles/external/settings.ts";
import type { ToolOptions } from "../../cli/tool-options.ts";
import { UsageError } from "../../errors.ts";
import type { Layouts } from "../files/layouts.ts";
import { formatPins, namesIn, parseArrays, parsePins } from "../pins.ts";
import { probe } from "./probe.ts";
import type { Tool } from "./runner.ts";

export interface ToolSpec {
  readonly tool: Tool;
  readonly settings: TargetSettings;
  readonly layouts: Layouts;
  /** The value of --settings under which nothing is inferred. */
  readonly pinned: string;
  /** The time limit, where the user set none. */
  readonly lenientFromMs?: number;
  /** If there is one, the run cannot end green. */
  readonly doubt?: string;
}

function toolOf(command: string, { array = [], input = "raw" }: ToolOptions): Tool {
  if (!command.includes("{text}"))
    throw new UsageError("--run: write {text} where the command takes its input file");
  if (array.length === 0)
    throw new UsageError("--run needs the files that it writes, as in --array 'sa={out}.sa'");
  const paths = parseArrays(array);
  // Any other file would be shared by the workers, and left over from the text before.
  const fixed = Object.values(paths).find((path) => !/\{(out|text)\}/.test(path));
  if (fixed !== undefined)
    throw new UsageError(`--array: with --run, ${fixed} must be named after {out} or {text}`);
  return { command, paths, input };
}

function checkFastaSymbols(settings: TargetSettings): void {
  const [low, high] = settings.symbols;
  if (low <= 32 || high >= 127 || rankIn(settings, ">".charCodeAt(0)) >= 0)
    throw new UsageError("--settings: with --input fasta, symbols= must be visible characters other than >");
}

export async function meetTool(command: string, given: ToolOptions, timeoutMs: number): Promise<ToolSpec> {
  const tool = toolOf(command, given);
  const pins = parsePins(given.settings, namesIn(tool.paths), tool.input === "fasta" ? "ACGT" : undefined);
  if (tool.input === "fasta") checkFastaSymbols(pins.settings);
  const fit = await probe(tool, pins, timeoutMs);
  return { tool, ...fit, pinned: formatPins(fit.settings, fit.layouts, pins) };
}
