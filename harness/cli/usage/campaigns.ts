// The commands that run checks, or tell of them.
import { InvalidArgumentError, Option } from "commander";
import {
  integerIn,
  jsonOption,
  parseDuration,
  parseShard,
  queueOption,
  rawOption,
  reportsOption,
  verboseOption,
  withRunOptions,
  withSubjectOptions,
} from "../options.ts";
import { PATTERNS, type Declare } from "./declare.ts";

function parseDigest(value: string): string {
  if (/^[0-9a-f]{8}(-[0-9a-f]{8})?$/.test(value)) return value;
  throw new InvalidArgumentError("Give it as it was printed with the finding.");
}

export const declareCampaigns: Declare = (program, action) => {
  withRunOptions(program.command("verify", { isDefault: true }))
    .description("replay the corpus, then check every claim once (the default command)")
    .argument("[patterns...]", PATTERNS)
    .option(
      "--text <file>",
      "check the claims about texts on this one: raw, FASTA or FASTQ, plain or gzipped, - for stdin",
    )
    .addOption(rawOption())
    .action(action(async () => (await import("../verify.ts")).verify));

  withRunOptions(program.command("fuzz"))
    .description("search for counterexamples until the time is up")
    .argument("[patterns...]", PATTERNS)
    .option("--time <duration>", "how long to search, such as 30s or 8h (default: 1m)", parseDuration)
    .addOption(
      new Option("--cases <count>", "run this many cases of each property instead")
        .argParser(integerIn(1, 100_000_000))
        .conflicts("time"),
    )
    .option("--shard <i/n>", "do only the i-th of n parts of the work", parseShard)
    .option("--redis <url>", "hand the work to workers through this Redis server")
    .addOption(queueOption())
    .action(action(async () => (await import("../fuzz.ts")).fuzz));

  withRunOptions(program.command("replay"))
    .description("run saved counterexamples, or regenerate one case and shrink it")
    .argument(
      "[files...]",
      "corpus files or folders (default: the whole corpus), or with --case one property",
    )
    .option("--case <number>", "the case to regenerate, with --seed", integerIn(0, Number.MAX_SAFE_INTEGER))
    .option("--digest <hex>", "refuse to run if the case is no longer the input that failed", parseDigest)
    .action(action(async () => (await import("../replay.ts")).replay));

  program
    .command("list")
    .description("show the paper's claims and their properties")
    .argument("[patterns...]", PATTERNS)
    .addOption(jsonOption())
    .action(action(async () => (await import("../list.ts")).list));

  program
    .command("report")
    .description("merge run records and render them, without running anything")
    .argument("<runs...>", "run records, or folders that hold them")
    .addOption(reportsOption())
    .addOption(verboseOption())
    .addOption(jsonOption())
    .action(action(async () => (await import("../report.ts")).report));

  withSubjectOptions(program.command("worker"))
    .description("take work from a queue until stopped")
    .requiredOption("--redis <url>", "the Redis server")
    .addOption(queueOption())
    .action(action(async () => (await import("../worker.ts")).worker));
};
