// Which text comes at which turn of a band: its kind, its length, its alphabet and its aim.
import { GADGET_NAMES } from "../../gadgets/index.ts";
import type { Rng, Turn } from "../toolkit/random.ts";
import { QUANTITIES, type Quantity } from "./aims/quantities.ts";
import { aside, deal, deckOf } from "./deal.ts";
import { edgeSizes, type SizeRange } from "./domain.ts";
import { edgeDealer, likeliestEdges } from "./edges.ts";

export type Alphabet = 1 | 2 | 3 | 4 | "some" | "all";

/** A family's word, perhaps cut where a quantity is at any edge. */
interface FromFamily {
  readonly family: string;
  readonly quantity?: Quantity;
  readonly target?: undefined;
}

/** A quantity's own word. The target `Infinity` asks for the most that n symbols allow. */
interface FromSource {
  readonly family?: undefined;
  readonly quantity: Quantity;
  readonly target: number;
}

/** All that a text follows from, besides a seed and the limits. */
export type Recipe = (FromFamily | FromSource) & {
  readonly n: number;
  readonly alphabet: Alphabet;
  /** The word gets a few edits, because its pure form has mostly been seen. */
  readonly edited?: boolean;
};

/** Like families share a group, and a band goes through all groups before it repeats one. */
const GROUPS = {
  simple: ["unary", "nearly-unary", "periodic", "periodic", "long-runs", "monotone"],
  random: ["uniform", "uniform", "uniform", "every-symbol"],
  classic: ["fibonacci", "thue-morse", "sturmian", "hash-collision", "period-doubling", "ruler", "morphism"],
  repetitive: ["grammar", "mutated-copies", "vocabulary", "edited", "edited", "spliced"],
  gadgets: [...GADGET_NAMES, "invert-phi"],
  skewed: ["skewed", "rare-symbols", "deep-huffman", "edge-frequencies"],
  dense: ["de-bruijn", "reciprocal", "zigzag", "lifted", "edge-runs", "edge-repeats"],
  regions: ["noise-then-plain", "plain-then-noise", "regions", "regions"],
};

type Kind = keyof typeof GROUPS | "aimed source" | "aimed family";

/** Short texts hit every edge by chance, and the longest are dear to measure. Only long ones are split among threads. */
function kindsFor({ high }: SizeRange): Kind[] {
  const bySize = (...copies: number[]): number =>
    copies[[150, 1200, 140_000].filter((top) => high > top).length];
  return deckOf<Kind>(
    [3, "simple"],
    [2, "random"],
    [4, "classic"],
    [2, "repetitive"],
    [bySize(2, 2, 1, 1), "gadgets"],
    [2, "skewed"],
    [2, "dense"],
    [bySize(1, 1, 3, 6), "regions"],
    [bySize(2, 4, 12, 1), "aimed source"],
    [bySize(1, 2, 3, 0), "aimed family"],
  );
}

/** Families in which most quantities keep growing, so that a cut can reach an edge. */
const AIMED_FAMILIES = deckOf(
  [3, "mutated-copies"],
  [2, "uniform"],
  ...["vocabulary", "skewed", "long-runs", "periodic", "edited", "spliced", "regions"].map(
    (family) => [1, family] as const,
  ),
);

const ALPHABETS: Alphabet[] = [1, 2, 3, 4, "some", "all"];
const NEED_ALL_SYMBOLS = ["every-symbol", "rare-symbols", ...GROUPS.regions];
const QUANTITY_DECK = deckOf(...QUANTITIES.map((quantity) => [quantity.weight, quantity] as const));
const LENGTHS = deckOf([4, "near a power"], [2, "edge"], [2, "any"]);

/** A target is about as large as the band's lengths allow, or far smaller, or as large as can be. */
type Scope = "band" | "smaller" | "most";
const SCOPES = deckOf<Scope>([7, "band"], [3, "smaller"], [1, "most"]);

/** After so many turns of a family, its rigid words would mostly be repeats. */
const PURE_TURNS = 48;

export class Schedule {
  private readonly kinds: Kind[];
  private readonly nearPowers: number[];
  private readonly dealers = new Map<string, ReturnType<typeof edgeDealer>>();

  constructor(private readonly range: SizeRange) {
    this.kinds = kindsFor(range);
    this.nearPowers = edgeSizes(range.low, range.high);
  }

  recipeAt(turn: Turn, rng: Rng): Recipe {
    const n = this.lengthAt(aside(turn, 0), rng);
    const [kind, ofKind] = deal(this.kinds, turn);
    if (kind === "aimed source") return this.sourceAt(n, ofKind, rng);
    const [family, ofFamily] = deal(kind === "aimed family" ? AIMED_FAMILIES : GROUPS[kind], ofKind);
    const alphabet = NEED_ALL_SYMBOLS.includes(family) ? "all" : deal(ALPHABETS, ofFamily)[0];
    const quantity = kind === "aimed family" ? deal(QUANTITY_DECK, aside(ofKind, 0))[0] : undefined;
    return this.varied({ n, family, alphabet, quantity }, ofFamily.index, rng);
  }

  /** Late in a stream, most words are edited, and are too long for all of their length to have come already. */
  private varied(recipe: Recipe, turns: number, rng: Rng): Recipe {
    if (rng.chance(Math.max(1 / 16, PURE_TURNS / turns))) return recipe;
    const { high } = this.range;
    const shortest = Math.min(high, Math.ceil(Math.log2(turns)));
    return { ...recipe, n: recipe.n < shortest ? rng.int(shortest, high) : recipe.n, edited: true };
  }

  private edgeAt(low: number, high: number, turn: Turn): [number, Turn] {
    const name = `${low} ${high}`;
    const dealer = this.dealers.get(name) ?? edgeDealer(low, high);
    this.dealers.set(name, dealer);
    return dealer(turn);
  }

  private lengthAt(turn: Turn, rng: Rng): number {
    const { low, high } = this.range;
    const [style, ofStyle] = deal(LENGTHS, turn);
    if (style === "any") return rng.int(low, high);
    return (style === "edge" ? this.edgeAt(low, high, ofStyle) : deal(this.nearPowers, ofStyle))[0];
  }

  private targetAt({ symbolsEach }: Quantity, turn: Turn): [Scope, number, Turn] {
    const [least, most] = [this.range.low, this.range.high].map((length) => Math.ceil(length / symbolsEach));
    // A long band gets few turns, so the likeliest edges go before all others.
    const first = likeliestEdges(least, most);
    if (turn.index < first.length)
      return [first[turn.index] < least ? "smaller" : "band", first[turn.index], { ...turn, index: 0 }];
    const [scope, ofScope] = deal(SCOPES, { ...turn, index: turn.index - first.length });
    if (scope === "most") return [scope, Infinity, ofScope];
    const [from, to] = scope === "band" ? [Math.ceil(0.75 * least), most] : [Math.min(least, 64), least];
    return [scope, ...this.edgeAt(from, to, ofScope)];
  }

  private sourceAt(n: number, turn: Turn, rng: Rng): Recipe {
    const { low, high } = this.range;
    const [quantity, ofQuantity] = deal(QUANTITY_DECK, turn);
    const [scope, target, ofTarget] = this.targetAt(quantity, ofQuantity);
    // A target comes first with all symbols, which reach it most surely.
    const alphabet = ofTarget.index % 2 === 0 ? "all" : rng.pick(ALPHABETS.slice(1));
    const enough =
      Math.ceil(
        target * quantity.symbolsEach * (quantity.planted ? 1 + 2 * rng.real() : 1.25 + rng.real() / 2),
      ) + 2;
    const length = scope === "band" ? Math.min(high, Math.max(low, enough)) : n;
    return this.varied({ n: length, alphabet, quantity, target }, ofTarget.index, rng);
  }
}
