import type { LanguageName } from "../init/languages.ts";
import { scaffoldFor, writeScaffold } from "../init/scaffold.ts";
import { commandLine, indent, printable, shellWord } from "../report/text.ts";
import { EXIT, print } from "./output.ts";

export function init(language: LanguageName, folder: string | undefined): number {
  const scaffold = scaffoldFor(language, folder);
  writeScaffold(scaffold);
  const { files, build, subject } = scaffold;
  const [adapter, ...others] = files.map(([path]) => printable(path));
  const support = others.length === 0 ? "" : ` It needs ${others.join(" and ")}, which you can leave alone.`;
  const commands = [...(build ? [build.map(shellWord).join(" ")] : []), commandLine(["fuzz", ...subject])];
  print(
    [
      `Wrote ${adapter}, with a small example that passes.${support}`,
      "Put your own code in its function build, and say in its settings what you answer. To run it:",
      "",
      ...indent(commands),
      "",
      "If your code can use threads, give it several.",
    ].join("\n"),
  );
  return EXIT.ok;
}
