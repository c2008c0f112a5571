import { referenceAdapter } from "../../oracles/external/reference-adapter.ts";
import { serveAdapter } from "../../oracles/external/server.ts";
import { ORACLES, type OracleKind } from "../../oracles/kinds.ts";
import { QUESTION_NAMES } from "../../oracles/questions/table.ts";
import { MAX_SYMBOL } from "../../oracles/text.ts";
import { messageOf } from "../errors.ts";
import { printable } from "../report/text.ts";
import { EXIT } from "./output.ts";

/** A request is one line, which must fit in a JavaScript string. */
const LONGEST_TEXT = 10_000_000;

/** A bad request gets a line that starts with "error", and the session goes on. */
export async function serve({
  oracle = "linear",
  settings = "",
}: {
  oracle?: OracleKind;
  settings?: string;
}): Promise<number> {
  const { build, maxLength } = ORACLES[oracle];
  // Rotations are sorted in a text of twice the length, and a sentinel takes one more place.
  const longest = Math.min(LONGEST_TEXT, settings === "" ? maxLength : (maxLength >> 1) - 1);
  const defaults = `queries=${QUESTION_NAMES.join()} symbols=0..${MAX_SYMBOL} length=1..${longest}`;
  // Nobody is left to answer.
  process.stdout.once("error", () => process.exit());
  await serveAdapter(
    referenceAdapter(`${defaults} ${settings}`, build),
    process.stdin,
    (line) => process.stdout.write(line),
    (error) => `error ${printable(messageOf(error))}`,
  );
  return EXIT.ok;
}
