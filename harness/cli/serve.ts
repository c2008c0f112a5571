import { serveAdapter } from "../../oracles/external/server.ts";
import { ORACLES, type OracleKind } from "../../oracles/kinds.ts";
import { OPERATIONS } from "../../oracles/oracle.ts";
import { MAX_SYMBOL } from "../../oracles/text.ts";
import { messageOf } from "../errors.ts";
import { printable } from "../report/text.ts";
import { EXIT } from "./output.ts";

/** A request is one line, which must fit in a JavaScript string. */
const LONGEST_TEXT = 10_000_000;

/** A bad request gets a line that starts with "error", and the session goes on. */
export async function serve({ oracle = "linear" }: { oracle?: OracleKind }): Promise<number> {
  const { build, maxLength } = ORACLES[oracle];
  const settings = {
    queries: OPERATIONS,
    symbols: [0, MAX_SYMBOL],
    length: [1, Math.min(maxLength, LONGEST_TEXT)],
  } as const;
  await serveAdapter(
    { settings, build },
    process.stdin,
    (line) => process.stdout.write(line),
    (error) => `error ${printable(messageOf(error))}`,
  );
  return EXIT.ok;
}
