// The process in which `--module FILE` runs, so that a loop or an abort in it ends only this.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { MissingAnswerer, type Adapter } from "./adapter.ts";
import { serveAdapter } from "./server.ts";
import { declaredWords } from "./settings.ts";

const [file, replies] = process.argv.slice(2);

async function load(): Promise<Adapter> {
  const exported = (await import(pathToFileURL(file).href)) as Partial<Adapter> & {
    default?: Partial<Adapter> & { default?: Partial<Adapter> };
  };
  const adapter = [exported, exported.default, exported.default?.default].find(
    (candidate) => typeof candidate?.build === "function",
  );
  if (adapter?.settings === undefined)
    throw new Error("the module must export `settings` and a function `build`");
  return {
    settings: `${declaredWords(adapter.settings)} wire=binary`,
    build: (text) => (adapter as Adapter).build(text),
  };
}

try {
  await serveAdapter(
    await load(),
    process.stdin,
    (part) => writeFileSync(Number(replies), part),
    (error) => {
      console.error(error instanceof MissingAnswerer ? error.message : error);
      return process.exit(1);
    },
  );
  // The module may have left a timer or a thread running.
  process.exit();
} catch (error) {
  console.error(String(error));
  process.exit(2);
}
