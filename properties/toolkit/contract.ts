// All that the engine knows about a property. Nothing here mentions strings.
import type { Arbitrary, Value } from "fast-check";
import type { Rng } from "./random.ts";

export const FAILURE_KINDS = ["wrong", "threw", "hang", "crash", "memory", "malformed"] as const;
export type FailureKind = (typeof FAILURE_KINDS)[number];

/** What differed. Shrinking keeps to one kind and site, and a campaign saves one finding for each. */
export interface Difference {
  kind: FailureKind;
  /** Tells one fault from another of the same kind, and is the same on every input that shows it. */
  site?: string;
  message: string;
  query?: string;
  expected?: string;
  actual?: string;
  /** The last of an outside target's stderr, or a stack trace. */
  stderr?: string;
  /** The input together with those that came before it, for a failure that may depend on state. */
  withHistory?: () => unknown;
  /** The failures at other sites that the same input has. */
  also?: readonly Difference[];
  /** Fields that the check chose itself. Added to the input, they pin the failure, and shrink with it. */
  detail?: object;
  /** It could say more if it were asked to `pinpoint`. */
  vague?: boolean;
}

export function signatureOf({ kind, site }: Pick<Difference, "kind" | "site">): string {
  return site === undefined ? kind : `${kind} ${site}`;
}

/** Thrown by a check when the run cannot go on, which says nothing about the input. */
export class CannotRun extends Error {}

/** Takes what a check measures on the way. */
export interface Observer {
  /** The length of the text that was checked, where that is not the input's size. */
  length(n: number): void;
  tally(histogram: string, bucket: string): void;
  bound(name: string, measured: number, limit: number): void;
  point(point: SweepPoint): void;
  /** The input could not be put to the subject, so this case is no evidence. */
  skip(): void;
  reached(reach: Reach): void;
}

export const ASPECTS = ["answers", "space", "time"] as const;
export type Aspect = (typeof ASPECTS)[number];

/** What a case is evidence for, and at what size. A run keeps the largest of each sort, for its ledger. */
export interface Reach {
  readonly aspect: Aspect;
  /** The letter that the claim uses for the size, such as n or m. */
  readonly unit: string;
  readonly size: number;
  /** Which of several things that the property checks, such as one query. */
  readonly about?: string;
  /** The check would have failed the simple alternative: no compression for space, the next slower class for time. */
  readonly sharp?: boolean;
}

export interface SweepPoint {
  family: string;
  quantity: string;
  n: number;
  /** The size of a gadget's instance, or r for a structure. */
  x: number;
  measured: number;
  bound: number;
}

export interface Attempt {
  readonly observer: Observer;
  /** Nothing from earlier cases may be left: an outside target starts afresh. */
  readonly isolated: boolean;
  /** For a property that times itself. */
  readonly timeoutMs: number;
  /** Only a failure at this site is looked for, so the rest of the check may be left out. */
  readonly focus?: string;
  /** Take the time to find out just which step fails. */
  readonly pinpoint?: boolean;
  /** For a property that avoids repeats: the subject has passed this very input already. */
  readonly passedBefore?: boolean;
}

/** Random inputs of about one size. */
export interface Band<Input> {
  /** The most that one case costs, in symbols. */
  readonly cost: number;
  /** Its share of a timed campaign, beside the other sizes. The default is 1. */
  readonly weight?: number;
  readonly arbitrary: Arbitrary<Input>;
}

/** All inputs up to some size, smallest first. */
export interface Enumeration<Input> {
  readonly covers: string;
  readonly count: number;
  readonly cost: number;
  at(index: number): Input;
}

export type InputClass = readonly [histogram: string, bucket: string];

export interface Domain<Input> {
  readonly small: Enumeration<Input> | undefined;
  /** At most seven, cheapest first. */
  readonly bands: readonly Band<Input>[];
  /** The classes that a full campaign must reach. */
  readonly classes: readonly InputClass[];
  classesOf(drawn: Value<Input>): readonly InputClass[];
  size(input: Input): number;
  /** Reads an input from JSON, and throws if it is not valid for this domain. */
  parse(json: unknown): Input;
  /** Simpler valid inputs, for one that no band's arbitrary made. */
  shrink(drawn: Value<Input>): Iterable<Value<Input>>;
  /** The same case in a form that shrinks further, to be used if it fails too. */
  readonly recast?: (input: Input) => Input;
  /** A neighbour, for the climb toward a worst case. */
  readonly mutate?: (input: Input, rng: Rng) => Input;
  /** An input made from a corpus entry's, which may belong to any domain or be missing. */
  readonly borrow?: (donor: unknown, rng: Rng) => Input;
}

/** Why a statement is expected to be false, and the property that checks what is true instead. */
export interface Erratum {
  readonly corrected: string;
  readonly correction: string;
}

export interface Property<Input = unknown> {
  readonly id: string;
  readonly statement: string;
  /** LaTeX labels of the claims that it bears on. */
  readonly labels: readonly string[];
  readonly erratum?: Erratum;
  readonly domain: Domain<Input>;
  /** Why it cannot run with the present options. */
  readonly skip?: string;
  /** It reports bounds, so a search for its worst case makes sense. */
  readonly climbs?: boolean;
  /** Its share of a timed campaign. The default is 1. */
  readonly weight?: number;
  /** It enforces `timeoutMs` and reports hangs itself. */
  readonly timesItself?: boolean;
  /** Its subject may be slow, so it wants to be told of an input that passed before. */
  readonly avoidsRepeats?: boolean;
  check(input: Input, attempt: Attempt): Difference | undefined | Promise<Difference | undefined>;
  /** Advice on a shrunk counterexample. */
  readonly explain?: (input: Input, attempt: Attempt) => Promise<string | undefined>;
  /** The property whose corpus folder takes this input, if not this one. */
  readonly filedUnder?: (input: Input) => string;
}

export interface Catalogue {
  readonly properties: readonly Property[];
  /** Equal for two catalogues only if they make the same cases, as far as can be told. */
  readonly fingerprint: string;
  /** Lets its subject end by itself, and returns the warnings that it gave on the way. */
  readonly finish?: () => Promise<string[]>;
  close(): void;
}

/** Options that change from task to task, such as the oracle of a corpus entry. Plain data, never a command. */
export type Variant = Readonly<Record<string, string>>;

/** A module that exports `openCatalogue`, so that each worker can make its own. */
export interface CatalogueModule {
  openCatalogue(options: unknown, variant: Variant): Catalogue;
}
