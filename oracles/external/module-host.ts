// The process in which `--module FILE` runs, so that a loop or an abort in it ends only this.
import { pathToFileURL } from "node:url";
import { MissingAnswerer, type Adapter } from "./adapter.ts";
import { serveAdapter } from "./server.ts";

// Whatever the module prints goes to stderr, and leaves stdout to the protocol.
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

async function load(file: string): Promise<Adapter> {
  const exported = (await import(pathToFileURL(file).href)) as Partial<Adapter> & {
    default?: Partial<Adapter> & { default?: Partial<Adapter> };
  };
  const adapter = [exported, exported.default, exported.default?.default].find(
    (candidate) => typeof candidate?.build === "function",
  );
  if (adapter?.settings === undefined)
    throw new Error("the module must export `settings` and a function `build`");
  return adapter as Adapter;
}

try {
  await serveAdapter(await load(process.argv[2]), process.stdin, write, (error) => {
    console.error(error instanceof MissingAnswerer ? error.message : error);
    return process.exit(1);
  });
} catch (error) {
  console.error(String(error));
  process.exit(2);
}
