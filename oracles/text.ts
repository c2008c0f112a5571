/** A text: a typed array of non-negative integer symbols. */
export type Text = Uint8Array | Uint16Array | Uint32Array;

export const MAX_SYMBOL = 0xffff_ffff;

/** A zeroed text of the narrowest type that holds `maxSymbol`. */
export function allocateText(length: number, maxSymbol: number): Text {
  if (maxSymbol <= 0xff) return new Uint8Array(length);
  return maxSymbol <= 0xffff ? new Uint16Array(length) : new Uint32Array(length);
}

/** Makes a text of the given symbols, or of a string's UTF-8 bytes. */
export function textOf(symbols: ArrayLike<number> | string): Text {
  if (typeof symbols === "string") return new TextEncoder().encode(symbols);
  let max = 0;
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i];
    if (symbol >>> 0 !== symbol) throw new RangeError(`symbol ${symbol} is outside [0..${MAX_SYMBOL}]`);
    if (symbol > max) max = symbol;
  }
  const text = allocateText(symbols.length, max);
  text.set(symbols);
  return text;
}

export function maxSymbolOf(text: Text): number {
  let max = 0;
  for (let i = 0; i < text.length; i++) if (text[i] > max) max = text[i];
  return max;
}

export function concatTexts(...parts: readonly Text[]): Text {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const widest = parts.reduce((bytes, part) => Math.max(bytes, part.BYTES_PER_ELEMENT), 1);
  const text = allocateText(length, 256 ** widest - 1);
  let at = 0;
  for (const part of parts) {
    text.set(part, at);
    at += part.length;
  }
  return text;
}

/** The distinct symbols of a text, in increasing order. */
export function alphabetOf(text: Text): number[] {
  if (text.BYTES_PER_ELEMENT > 1 || text.length < 64) return [...new Set(text)].sort((a, b) => a - b);
  const present = new Uint8Array(256);
  for (let i = 0; i < text.length; i++) present[text[i]] = 1;
  return [...present.keys()].filter((symbol) => present[symbol] === 1);
}

/** T_rank of section 5.4.3: each symbol replaced by the number of smaller symbols in the text. */
export function rankText(text: Text, alphabet: readonly number[] = alphabetOf(text)): Text {
  const rankOf = new Map(alphabet.map((symbol, rank) => [symbol, rank]));
  const ranks = allocateText(text.length, alphabet.length - 1);
  for (let i = 0; i < text.length; i++) ranks[i] = rankOf.get(text[i]) as number;
  return ranks;
}

/** T′ of section 5.4.3: every symbol raised by one, then a 0. */
export function withSentinel(text: Text): Text {
  const max = maxSymbolOf(text);
  if (max === MAX_SYMBOL) return withSentinel(rankText(text));
  const raised = allocateText(text.length + 1, max + 1);
  for (let i = 0; i < text.length; i++) raised[i] = text[i] + 1;
  return raised;
}

/** A string would pass for a text in most loops, and get wrong answers. */
export function checkTextType(text: unknown, user: string): asserts text is Text {
  if (!(text instanceof Uint8Array || text instanceof Uint16Array || text instanceof Uint32Array)) {
    throw new TypeError(`${user} takes a Uint8Array, Uint16Array or Uint32Array: convert with textOf()`);
  }
}

/** Refuses what is not a text, an empty text, and one longer than `limit`. */
export function checkText(text: unknown, limit: number, user: string): void {
  checkTextType(text, user);
  if (text.length < 1 || text.length > limit) {
    throw new RangeError(`${user} takes 1 to ${limit} symbols, and this text has ${text.length}`);
  }
}
