import fc from "fast-check";
import type { InputClass } from "../toolkit/contract.ts";

/** A generated input, and the classes that its recipe puts it in. */
export interface Drawn<Input> {
  readonly input: Input;
  readonly classes: readonly InputClass[];
}

/** One way to simplify. Candidates are thunks, so that skipping those already tried costs nothing. */
export type Move<Input> = (input: Input) => Iterable<() => Input>;

export interface ShrinkRules<Input> {
  readonly moves: readonly Move<Input>[];
  /** Valid, and earlier in an order with no infinite descent. */
  improves(candidate: Input, current: Input): boolean;
}

/** Either the recipe is still known, or shrinking has gone on to the value and stands at a move and a candidate. */
class Progress<Input> {
  constructor(
    readonly recipe: fc.Value<Drawn<Input>> | undefined,
    readonly move = 0,
    readonly candidate = 0,
  ) {}
}

function progressOf<Input>(context: unknown): Progress<Input> {
  return context instanceof Progress ? (context as Progress<Input>) : new Progress<Input>(undefined);
}

export function classesOf<Input>(drawn: fc.Value<Input>): readonly InputClass[] {
  return progressOf<Input>(drawn.context).recipe?.value.classes ?? [];
}

/** Goes once round all moves, starting where the last success was: what failed before it would mostly fail again. */
export function* shrinkByMoves<Input>(
  rules: ShrinkRules<Input>,
  input: Input,
  context: unknown,
): Generator<fc.Value<Input>> {
  const from = progressOf<Input>(context);
  for (let step = 0; step <= rules.moves.length; step++) {
    const move = (from.move + step) % rules.moves.length;
    let index = -1;
    for (const make of rules.moves[move](input)) {
      index++;
      if (step === 0 && index < from.candidate) continue;
      if (step === rules.moves.length && index >= from.candidate) break;
      const candidate = make();
      if (rules.improves(candidate, input))
        yield new fc.Value(candidate, new Progress(undefined, move, index));
    }
  }
}

/** A fast-check arbitrary that shrinks its recipe first, and then the value itself. */
export class Shrinkable<Input> extends fc.Arbitrary<Input> {
  constructor(
    private readonly recipes: fc.Arbitrary<Drawn<Input>>,
    private readonly rules: ShrinkRules<Input>,
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Input> {
    const recipe = this.recipes.generate(random, bias);
    return new fc.Value(recipe.value.input, new Progress(recipe));
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the signature is fast-check's
  canShrinkWithoutContext(_value: unknown): _value is Input {
    return false;
  }

  shrink(input: Input, context: unknown): fc.Stream<fc.Value<Input>> {
    return new fc.Stream(this.simpler(input, context));
  }

  private *simpler(input: Input, context: unknown): Generator<fc.Value<Input>> {
    const { recipe } = progressOf<Input>(context);
    for (const smaller of recipe ? this.recipes.shrink(recipe.value, recipe.context) : []) {
      if (this.rules.improves(smaller.value.input, input))
        yield new fc.Value(smaller.value.input, new Progress(smaller));
    }
    yield* shrinkByMoves(this.rules, input, context);
  }
}
