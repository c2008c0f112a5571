export type Range = readonly [low: number, high: number];

/** The symbols that a target takes: all of a range, or those that are listed. */
export interface Alphabet {
  /** The lowest and the highest. */
  readonly symbols: Range;
  /** In increasing order. Only there if some between the two are missing. */
  readonly listed?: readonly number[];
}

export function alphabetFrom(symbols: Iterable<number>): Alphabet {
  const listed = [...new Set(symbols)].sort((a, b) => a - b);
  const range = [listed[0], listed[listed.length - 1]] as const;
  return range[1] - range[0] + 1 === listed.length ? { symbols: range } : { symbols: range, listed };
}

export function sizeOf({ symbols, listed }: Alphabet): number {
  return listed?.length ?? symbols[1] - symbols[0] + 1;
}

/** The symbol that has `rank` others below it. */
export function symbolAt({ symbols, listed }: Alphabet, rank: number): number {
  return listed ? listed[rank] : symbols[0] + rank;
}

/** How many of its symbols are below this one, or −1 if it is not one of them. */
export function rankIn({ symbols, listed }: Alphabet, symbol: number): number {
  if (symbol < symbols[0] || symbol > symbols[1]) return -1;
  return listed ? listed.indexOf(symbol) : symbol - symbols[0];
}
