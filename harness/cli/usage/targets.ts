// The commands for those who write an adapter.
import { oracleOption } from "../options.ts";
import type { Declare } from "./declare.ts";

export const declareTargets: Declare = (program, action) => {
  program
    .command("serve")
    .description("speak the target protocol on stdin and stdout, as a reference")
    .addOption(oracleOption("the oracle that answers (default: linear)"))
    .option("--settings <words>", "answer under these settings, written as in a ready line")
    .action(action(async () => (await import("../serve.ts")).serve));
};
