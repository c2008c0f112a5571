/** An exact non-negative rational, in lowest terms when made by `fraction`. */
export interface Fraction {
  readonly numerator: number;
  readonly denominator: number;
}

export function fraction(numerator: number, denominator: number): Fraction {
  let [a, b] = [numerator, denominator];
  while (b !== 0) [a, b] = [b, a % b];
  return { numerator: numerator / a, denominator: denominator / a };
}

export function plusInteger(value: Fraction, addend: number): Fraction {
  return fraction(value.numerator + addend * value.denominator, value.denominator);
}

export function toNumber(value: Fraction): number {
  return value.numerator / value.denominator;
}

export function formatFraction(value: Fraction): string {
  return value.denominator === 1 ? `${value.numerator}` : `${value.numerator}/${value.denominator}`;
}
