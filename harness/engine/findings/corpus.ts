// The corpus: one JSON file for each counterexample, in a folder named after its property. Format 1.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { causeOf, codeOf, messageOf } from "../../errors.ts";
import { readVersioned, writeVersioned } from "../../files/json-file.ts";
import { TAGS } from "../planning/cases.ts";
import { versionsSchema } from "../records/record.ts";
import { differenceSchema, type Donor } from "../tasks.ts";

export const CORPUS_FORMAT = 1;
const UNSHRUNK = ".unshrunk.json";

/** Only the property and the input are needed to replay, so an entry can be written by hand. */
const entrySchema = z.object({
  format: z.literal(CORPUS_FORMAT),
  property: z.string(),
  variant: z.record(z.string(), z.string()).default({}),
  input: z.record(z.string(), z.unknown()),
  /** Until a target's finding is shrunk: the input with the texts before it, which it may need. */
  history: z.record(z.string(), z.unknown()).optional(),
  difference: differenceSchema.optional(),
  flaky: z.boolean().optional(),
  seed: z.string().optional(),
  case: z.int().min(0).optional(),
  versions: versionsSchema.optional(),
});

export type Entry = z.infer<typeof entrySchema>;

/** Room for the longest `verify --text`, and for a target's whole history in 32-bit symbols. */
const ENTRY = {
  what: "corpus entry",
  format: CORPUS_FORMAT,
  schema: entrySchema,
  megabytes: 128,
  values: 17_000_000,
};

export interface StoredEntry {
  readonly file: string;
  readonly entry: Entry;
}

/** What an entry is about. Who found it, and when, is no part of that. */
export function contentHash({ property, variant, input, difference }: Entry): string {
  return createHash("sha256")
    .update(JSON.stringify([property, variant, input, ...(difference?.site ? [difference.site] : [])]))
    .digest("hex")
    .slice(0, 16);
}

export function isUnshrunk(file: string): boolean {
  return file.endsWith(UNSHRUNK);
}

export function readEntry(file: string): StoredEntry {
  return { file, entry: readVersioned(file, ENTRY) };
}

/** Every entry under a folder. A file that cannot be read is named through `warn`, and left alone. */
export function readCorpus(directory: string, warn: (message: string) => void): StoredEntry[] {
  let names: string[] = [];
  try {
    names = readdirSync(directory, { recursive: true, encoding: "utf8" });
  } catch (error) {
    if (codeOf(error) !== "ENOENT") warn(`cannot read the corpus ${directory}: ${causeOf(error)}`);
  }
  return names
    .filter((name) => name.endsWith(".json"))
    .sort()
    .flatMap((name) => {
      const file = join(directory, name);
      try {
        // Opening a named pipe would wait for ever.
        if (!statSync(file).isFile()) throw new Error(`${file} is not a file`);
        return [readEntry(file)];
      } catch (error) {
        // Another run may have just replaced an unshrunk entry.
        if (existsSync(file)) warn(`${messageOf(error)}; left alone`);
        return [];
      }
    });
}

/** The usual .gitignore of Rust, Java and Python projects hides every folder named "target". */
const folderOf = (property: string): string => property.replace(/^target\//, "targets/");

/** Writes an entry atomically unless its file exists, and returns the file. Throws if it cannot. */
export function saveEntry(directory: string, entry: Entry, shrunk: boolean): string {
  const file = join(directory, folderOf(entry.property), contentHash(entry) + (shrunk ? ".json" : UNSHRUNK));
  if (existsSync(file)) {
    // A damaged file stays as it is, and the finding goes beside it.
    try {
      return readEntry(file).file;
    } catch {
      return writeEntry(file.replace(/[0-9a-f]{16}(?=[.a-z]*$)/, "$&-again"), entry);
    }
  }
  return writeEntry(file, entry);
}

function writeEntry(file: string, entry: Entry): string {
  writeVersioned(file, ENTRY, entry);
  return file;
}

export function removeUnshrunk(file: string): void {
  if (isUnshrunk(file)) rmSync(file, { force: true });
}

export function donorOf({ entry }: StoredEntry): Donor {
  return { tag: 1 + (parseInt(contentHash(entry).slice(0, 8), 16) % (TAGS - 1)), input: entry.input };
}

const MOST_DONORS = 256;
const LARGEST_DONOR_JSON = 20_000;

/** The entries that generators may edit and splice. */
export function donorsAmong(entries: readonly StoredEntry[]): Donor[] {
  const fit = entries.filter(
    ({ file, entry }) => !isUnshrunk(file) && JSON.stringify(entry.input).length <= LARGEST_DONOR_JSON,
  );
  return fit
    .map(donorOf)
    .sort((a, b) => a.tag - b.tag)
    .slice(0, MOST_DONORS);
}
