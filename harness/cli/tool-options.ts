// The options for arrays in files.
import { Option, type Command } from "commander";
import type { Input } from "../check/tool/text-file.ts";

export interface ToolOptions {
  run?: string;
  array?: string[];
  input?: Input;
  settings?: string;
}

export const arrayOption = (description: string): Option =>
  new Option("--array <name=file>", `${description}; repeat it for more`).argParser(
    (value, earlier: string[] | undefined) => [...(earlier ?? []), value],
  );

export const settingsOption = (description: string): Option =>
  new Option("--settings <words>", `${description}, as they are printed (default: infer them)`);

export function withToolOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        "--run <command>",
        "check a tool that reads the file {text} and writes files that start with {out}",
      ).conflicts(["target", "module", "oracle"]),
    )
    .addOption(arrayOption("with --run, an array and its file, such as sa={out}.sa"))
    .addOption(
      new Option("--input <format>", "with --run, how {text} is written (default: raw)").choices([
        "raw",
        "fasta",
      ] satisfies Input[]),
    )
    .addOption(settingsOption("with --run, limit symbols= and length=, or pin conventions and layouts"));
}

/** The arguments that name the same tool again. */
export function toolArguments({ run, array = [], input, settings }: ToolOptions): string[] {
  if (run === undefined) return [];
  return [
    ...["--run", run],
    ...array.flatMap((one) => ["--array", one]),
    ...(input === undefined ? [] : ["--input", input]),
    ...(settings === undefined ? [] : ["--settings", settings]),
  ];
}
