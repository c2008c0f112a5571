import { MAX_LENGTH } from "../../oracles/external/settings.ts";
import type { QuestionName } from "../../oracles/questions/table.ts";
import { View } from "../../oracles/questions/view.ts";
import { ArrayJudge } from "../../properties/target/array-judge.ts";
import { referenceOracle } from "../../properties/toolkit/kit.ts";
import { RECORD_END } from "../check/candidates.ts";
import { checkFiles, type ArrayResult, type CheckResult } from "../check/check-files.ts";
import { ArrayFile } from "../check/files/array-file.ts";
import { namesIn, parseArrays, parsePins } from "../check/pins.ts";
import { causeOf, UsageError } from "../errors.ts";
import { readFiles } from "../files/read-text.ts";
import { indent, plural, printable, shellWord } from "../report/text.ts";
import { EXIT, print, printJson } from "./output.ts";
import { Progress } from "./progress.ts";

interface Given {
  array: string[];
  settings?: string;
  raw?: boolean;
  json?: boolean;
}

const RECORDS = {
  joined: "the text is the records in upper case, joined",
  collection: "the text is the records in upper case, each ended by the separator",
};

function formatArray({ name, file, status, entries, explanation }: ArrayResult): string[] {
  const verdict = {
    right: `is right (${plural(entries ?? 0, "entry", "entries")})`,
    wrong: "is wrong",
    unchecked: "was not checked",
  }[status];
  return [`${name}: ${printable(file)} ${verdict}`, ...indent(explanation)];
}

function formatResult({ right, records, settings, rightUnder, arrays }: CheckResult): string[] {
  const pins = `${right ? "under" : "closest under"} --settings ${shellWord(settings ?? "")}`;
  return [
    ...arrays.flatMap(formatArray),
    ...(settings === undefined ? [] : [pins]),
    ...(rightUnder === undefined ? [] : [`but right under --settings ${shellWord(rightUnder)}`]),
    ...(records === undefined ? [] : [RECORDS[records]]),
  ];
}

async function checkWithProgress(texts: readonly string[], given: Given): Promise<CheckResult> {
  const paths = parseArrays(given.array);
  const pins = parsePins(given.settings, namesIn(paths));
  const now = { fraction: 0, status: "reading the text" };
  const progress = new Progress(() => now);
  const advance = (fraction: number, status = now.status): void => {
    now.fraction = fraction;
    now.status = status;
    progress.poll();
  };
  const files: ArrayFile[] = [];
  const open = (name: QuestionName, path = ""): ArrayFile => {
    try {
      return ArrayFile.open(name, path, (share) => advance(share, `reading ${name}`));
    } catch (error) {
      throw new UsageError(`cannot read ${path}: ${causeOf(error)}`);
    }
  };
  try {
    for (const name of namesIn(paths)) files.push(open(name, paths[name]));
    const read = await readFiles(texts, {
      limit: MAX_LENGTH,
      limitOf: "check",
      raw: given.raw,
      separator: pins.settings.separator ?? RECORD_END,
      note: (message) => progress.say(`suffixcheck: ${printable(message)}`),
      progress: (bytes, total = Infinity) => advance(bytes / total),
    });
    return checkFiles(read, files, paths, pins, {
      judgeFor: (text, convention) =>
        new ArrayJudge(new View(text, convention, referenceOracle), (rows) => advance(rows / text.length)),
      turnTo: (name, doing) => advance(0, `${doing} ${name}`),
    });
  } finally {
    progress.stop();
    for (const file of files) file.close();
  }
}

export async function check(texts: string[], given: Given): Promise<number> {
  if (texts.length === 0 && process.stdin.isTTY)
    throw new UsageError("check needs a file, or a text on stdin");
  const result = await checkWithProgress(texts.length > 0 ? texts : ["-"], given);
  if (given.json) printJson(result);
  else print(formatResult(result).join("\n"));
  return result.right ? EXIT.ok : EXIT.failed;
}
