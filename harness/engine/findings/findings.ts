// One property's failures on their way from a sighting to a corpus entry. One fault should give one entry,
// so there is one finding for each kind of failure and each site.
import { signatureOf, type Property, type Variant } from "../../../properties/toolkit/contract.ts";
import { causeOf } from "../../errors.ts";
import { compareCases } from "../planning/cases.ts";
import {
  CORPUS_FORMAT,
  isUnshrunk,
  removeUnshrunk,
  saveEntry,
  type Entry,
  type StoredEntry,
} from "./corpus.ts";
import { sameJson } from "../json.ts";
import { VERSIONS, type Counterexample } from "../records/record.ts";
import type { Failure, Shrunk, Sighting } from "../tasks.ts";

/** After a flaky failure its signature is watched again, in case a real one hides behind it. */
const MOST_FLAKY = 3;

/** A subject that corrupts its memory can crash at ever new sites. */
const MOST_FINDINGS = 40;

/** A corpus file; or a case, with the input that it made and the entry that was saved of it. */
export type ReplaySource = { file: string } | { case: number; input: unknown; entry: string | undefined };

export interface FindingContext {
  readonly seed: string;
  readonly variant: Variant;
  /** Where entries go. Without it nothing is saved. */
  readonly corpus: string | undefined;
  /** The inputs do not come from the seed, so a finding is replayed from its file. */
  readonly byValue?: boolean;
  /** The arguments that reproduce a case, or a corpus file. */
  replayArguments(property: Property, source: ReplaySource): string[];
  warn(message: string): void;
  elapsedMs(): number;
}

export interface Finding {
  readonly sighting: Sighting;
  readonly variant: Variant;
  state: "seen" | "shrinking" | "done";
  counterexample: Counterexample;
}

/** An entry that still fails. Shared among properties, because some file their findings under another. */
export type Covering = Pick<Counterexample, "kind" | "site" | "query" | "size" | "file"> & {
  readonly property: string;
};

export class Findings {
  private findings: Finding[] = [];
  private readonly fromCorpus: Counterexample[] = [];

  constructor(
    private readonly property: Property,
    private readonly context: FindingContext,
    private readonly coverings: Covering[],
  ) {}

  /** By case where the case alone is enough, since that also shrinks. */
  private replayOf(
    { case: caseNumber, input }: Sighting,
    file: string | undefined,
    needsFile: boolean,
  ): string[] {
    const byFile = file !== undefined && (needsFile || caseNumber === undefined);
    return this.context.replayArguments(
      this.property,
      byFile ? { file } : { case: caseNumber ?? 0, input, entry: file },
    );
  }

  private describe(sighting: Sighting, file?: string): Counterexample {
    return {
      input: sighting.input,
      ...sighting.difference,
      size: sighting.size,
      file,
      case: sighting.case,
      replay: this.replayOf(sighting, file, sighting.history !== undefined),
      shrunk: false,
      flaky: false,
      dependsOnState: false,
      foundAfterMs: this.context.elapsedMs(),
    };
  }

  private save(
    { sighting, variant }: Pick<Finding, "sighting" | "variant">,
    found: Pick<Shrunk, "input" | "difference"> & { flaky?: boolean },
    shrunk: boolean,
  ): string | undefined {
    const { corpus, seed } = this.context;
    if (corpus === undefined) return undefined;
    const entry: Entry = {
      format: CORPUS_FORMAT,
      property: this.folderOf(found.input),
      variant,
      input: found.input as Entry["input"],
      history: shrunk ? undefined : (sighting.history as Entry["history"]),
      // A target's output is often noise, and can hold paths of the machine.
      difference: { ...found.difference, stderr: undefined },
      flaky: found.flaky || undefined,
      seed,
      case: sighting.case,
      versions: VERSIONS,
    };
    try {
      return saveEntry(corpus, entry, shrunk);
    } catch (error) {
      this.context.warn(`cannot write to the corpus ${corpus}: ${causeOf(error)}`);
      return undefined;
    }
  }

  private folderOf(input: unknown): string {
    return this.property.filedUnder?.(input) ?? this.property.id;
  }

  private discard(file: string | undefined): void {
    try {
      if (file !== undefined) removeUnshrunk(file);
    } catch (error) {
      this.context.warn(`cannot remove ${String(file)}: ${causeOf(error)}`);
    }
  }

  private withSignature(signature: string): Finding | undefined {
    const all = this.findings.filter((finding) => signatureOf(finding.sighting.difference) === signature);
    return all.find(({ counterexample }) => !counterexample.flaky) ?? all.at(MOST_FLAKY - 1);
  }

  /** The signatures for which a batch that starts at this case cannot find anything new. */
  known(firstCase: number): string[] {
    const signatures = new Set(this.findings.map(({ sighting }) => signatureOf(sighting.difference)));
    return [...signatures].filter((signature) => {
      const finding = this.withSignature(signature);
      return (
        finding !== undefined &&
        (finding.state !== "seen" || compareCases(finding.sighting.case ?? 0, firstCase) < 0)
      );
    });
  }

  /** Keeps the sighting if it is new or earlier in order, and writes it at once unless it was expected. */
  see(sighting: Sighting): void {
    const signature = signatureOf(sighting.difference);
    if (this.known(sighting.case ?? 0).includes(signature)) return;
    const superseded = this.withSignature(signature);
    if (superseded === undefined && this.findings.length >= MOST_FINDINGS) {
      this.context.warn(
        `${this.property.id} fails in more than ${MOST_FINDINGS} ways; the rest are only counted`,
      );
      return;
    }
    this.findings = this.findings.filter((finding) => finding !== superseded);
    this.discard(superseded?.counterexample.file);
    const { variant } = this.context;
    const file = this.property.erratum ? undefined : this.save({ sighting, variant }, sighting, false);
    this.findings.push({ sighting, variant, state: "seen", counterexample: this.describe(sighting, file) });
  }

  /** A corpus entry failed again. One that an earlier run left unshrunk is shrunk now if `finish` is set. */
  seeAgain(
    { file, entry }: StoredEntry,
    sighting: Sighting,
    { listed, finish }: { listed: boolean; finish: boolean },
  ): void {
    const counterexample = {
      ...this.describe(sighting, file),
      shrunk: !isUnshrunk(file),
      dependsOnState: sighting.history !== undefined,
    };
    if (isUnshrunk(file) && finish) {
      this.findings.push({ sighting, variant: entry.variant, state: "seen", counterexample });
      return;
    }
    if (listed) this.fromCorpus.push(counterexample);
    if (this.context.corpus !== undefined && !isUnshrunk(file))
      this.coverings.push({ ...counterexample, property: entry.property });
  }

  unshrunk(): Finding[] {
    return this.findings.filter(({ state }) => state === "seen");
  }

  /** An entry that is no larger and fails in the same way: at the same site, or else on the same query but for its arguments. */
  private coveringFor(folder: string, { kind, site, query }: Failure, size: number): Covering | undefined {
    const nameOf = (described = ""): string | undefined =>
      this.property.erratum ? undefined : /^[\w-]+(?=\(|$)/.exec(described)?.[0];
    return this.coverings.find(
      (entry) =>
        entry.property === folder &&
        entry.kind === kind &&
        (entry.site ?? nameOf(entry.query)) === (site ?? nameOf(query)) &&
        entry.size <= size,
    );
  }

  finish(finding: Finding, shrunk: Shrunk): void {
    const { input, size, difference, flaky, dependsOnState, hint, complete } = shrunk;
    const folder = this.folderOf(input);
    // A finding that is replayed from its file needs a file of its own.
    const needsOwnFile = dependsOnState || this.context.byValue === true;
    const covering = needsOwnFile ? undefined : this.coveringFor(folder, difference, size);
    const earlierFlaky = flaky
      ? this.findings.find(
          (other) =>
            other.counterexample.flaky && signatureOf(other.counterexample) === signatureOf(difference),
        )
      : undefined;
    const file = (covering ?? earlierFlaky?.counterexample)?.file ?? this.save(finding, shrunk, true);
    const before = finding.counterexample;
    if (file !== undefined) this.discard(before.file);
    if (!flaky && file !== undefined) this.coverings.push({ property: folder, ...difference, size, file });
    finding.state = "done";
    finding.counterexample = {
      input,
      ...difference,
      size,
      file: file ?? before.file,
      case: before.case,
      replay: this.replayOf(finding.sighting, file ?? before.file, needsOwnFile),
      shrunk: complete,
      flaky,
      dependsOnState,
      hint,
      foundAfterMs: before.foundAfterMs,
    };
  }

  counterexamples(): Counterexample[] {
    const all = this.findings.map(({ counterexample }) => counterexample);
    const fresh = all.filter(
      (one, k) =>
        !one.flaky || all.findIndex((other) => other.flaky && signatureOf(other) === signatureOf(one)) === k,
    );
    const again = this.fromCorpus.filter(
      (old) => !fresh.some((one) => signatureOf(one) === signatureOf(old) && sameJson(one.input, old.input)),
    );
    return [...fresh.sort((a, b) => signatureOf(a).localeCompare(signatureOf(b))), ...again];
  }
}
