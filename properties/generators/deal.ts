// Choices made in turn and not at random, so that a stream's first cases differ as much as they can.
import type { Turn } from "../toolkit/random.ts";

function mixed(key: number, salt: number): number {
  const once = Math.imul(key ^ (key >>> 15), 0x2c1b_3c6d) + salt;
  const twice = Math.imul(once ^ (once >>> 13), 0x297a_2d39);
  return (twice ^ (twice >>> 16)) >>> 0;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** A step near the golden section reaches every place, and each far from the ones just before. */
function strideFor(size: number): number {
  let stride = Math.round(0.618 * size);
  while (gcd(size, stride) !== 1) stride++;
  return stride;
}

/**
 * Every round of `deck.length` turns deals each card once, from a place that the key picks. The turn that comes back
 * counts how often this card came before, so it can deal the choices that depend on the card.
 */
export function deal<Card>(deck: readonly Card[], { index, key }: Turn): [Card, Turn] {
  const [round, step] = [Math.floor(index / deck.length), index % deck.length];
  const [start, stride] = [mixed(key, round) % deck.length, strideFor(deck.length)];
  const card = deck[(start + step * stride) % deck.length];
  let before = 0;
  for (let k = 0; k < deck.length; k++)
    if (deck[(start + k * stride) % deck.length] === card) before += round + Number(k < step);
  return [card, { index: before, key: mixed(~key, deck.indexOf(card)) }];
}

/** The same turn, for a choice that is independent of the others made with it. */
export const aside = ({ index, key }: Turn, choice: number): Turn => ({ index, key: mixed(key, ~choice) });

/** A deck with so many copies of each card. */
export const deckOf = <Card>(...shares: readonly (readonly [copies: number, card: Card])[]): Card[] =>
  shares.flatMap(([copies, card]) => new Array<Card>(copies).fill(card));
