// The commands and their options. Each command's code loads only when it runs, to keep start-up short.
import { Command, CommanderError, Option } from "commander";
import { MAX_TAU } from "../../oracles/compressed/tuning.ts";
import { messageOf } from "../errors.ts";
import { PACKAGE_VERSION } from "../installation.ts";
import {
  integerIn,
  jsonOption,
  oracleOption,
  parseDuration,
  parseShard,
  queueOption,
  rawOption,
  reportsOption,
  withRunOptions,
  withSubjectOptions,
} from "./options.ts";
import { EXIT, tell } from "./output.ts";

const PATTERNS = "parts of property ids, or labels of the paper; * stands for anything";

/** Commander has checked the arguments, and passes them in the order in which they are declared. */
type Handler = (...args: never[]) => number | Promise<number>;

function defineCommands(
  program: Command,
  action: (load: () => Promise<Handler>) => (...args: unknown[]) => Promise<void>,
): void {
  withRunOptions(program.command("verify", { isDefault: true }))
    .description("replay the corpus, then check every claim once (the default command)")
    .argument("[patterns...]", PATTERNS)
    .option(
      "--text <file>",
      "check the claims about texts on this one: raw or FASTA, plain or gzipped, - for stdin",
    )
    .addOption(rawOption())
    .action(action(async () => (await import("./verify.ts")).verify));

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
    .action(action(async () => (await import("./fuzz.ts")).fuzz));

  withRunOptions(program.command("replay"))
    .description("run saved counterexamples, or regenerate one case and shrink it")
    .argument(
      "[files...]",
      "corpus files or folders (default: the whole corpus), or with --case one property",
    )
    .option("--case <number>", "the case to regenerate, with --seed", integerIn(0, Number.MAX_SAFE_INTEGER))
    .action(action(async () => (await import("./replay.ts")).replay));

  program
    .command("list")
    .description("show the paper's claims and their properties")
    .argument("[patterns...]", PATTERNS)
    .addOption(jsonOption())
    .action(action(async () => (await import("./list.ts")).list));

  program
    .command("inspect")
    .description("measure n, σ, r, z and δ of a text")
    .argument("[files...]", "raw or FASTA, plain or gzipped; several are joined (default: stdin)")
    .addOption(oracleOption("with compressed, also show the size of each structure (default: linear)"))
    .option("--arrays", "print the table of arrays")
    .option("--epsilon <number>", "the ε of the compressed structures, in (0, 1) (default: 0.5)", Number)
    .addOption(
      new Option("--tau <number>", "their τ, a power of two, instead")
        .argParser(integerIn(2, MAX_TAU))
        .conflicts("epsilon"),
    )
    .addOption(rawOption())
    .addOption(jsonOption())
    .action(action(async () => (await import("./inspect.ts")).inspect));

  program
    .command("gadget")
    .description("print the text that a reduction makes of an instance")
    .argument(
      "<name>",
      "select-to-lcp, count-to-isa, color-to-bwt, pred-to-plcp, pred-to-ilf, pred-to-phi or invert-phi",
    )
    .argument(
      "[values...]",
      "a permutation (3,1,2), a set of m values in [1..m²] (2,5,7), or a binary text (0110)",
    )
    .option("--size <m>", "draw an instance of this size", integerIn(1, Number.MAX_SAFE_INTEGER))
    .option("--seed <string>", "the seed for --size")
    .option("--queries", "add every query, with the answer that the decoder gets")
    .addOption(oracleOption("the oracle that the decoder asks (default: linear)"))
    .addOption(jsonOption())
    .action(action(async () => (await import("./gadget.ts")).gadget));

  program
    .command("serve")
    .description("speak the target protocol on stdin and stdout, as a reference")
    .addOption(oracleOption("the oracle that answers (default: linear)"))
    .action(action(async () => (await import("./serve.ts")).serve));

  program
    .command("report")
    .description("merge run records and render them, without running anything")
    .argument("<runs...>", "run records, or folders that hold them")
    .addOption(reportsOption())
    .addOption(jsonOption())
    .action(action(async () => (await import("./report.ts")).report));

  withSubjectOptions(program.command("worker"))
    .description("take work from a queue until stopped")
    .requiredOption("--redis <url>", "the Redis server")
    .addOption(queueOption())
    .action(action(async () => (await import("./worker.ts")).worker));
}

/** A mistyped option is echoed back, and may be a URL with a password in it. */
const withoutCredentials = (text: string): string => text.replace(/\/\/\S*@/g, "//");

/** Runs a command line, and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  let status: number = EXIT.ok;
  const program = new Command("suffixcheck")
    .description("Property-based verification and fuzzing for suffix arrays and compressed text indexes.")
    .version(PACKAGE_VERSION)
    .exitOverride()
    .configureOutput({
      outputError: (message) =>
        tell(
          withoutCredentials(message)
            .replace(/^error: /, "")
            .trim()
            .replaceAll("\n", " "),
        ),
    });
  defineCommands(program, (load) => async (...given) => {
    status = await (await load())(...(given as never[]));
  });
  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    tell(withoutCredentials(messageOf(error)));
    return EXIT.usage;
  }
}
