/** The value as one of the choices, or a `RangeError` that lists them. */
export function oneOf<T extends string>(name: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined)
    throw new RangeError(`${name}: ${JSON.stringify(value)} is not one of ${choices.join(", ")}`);
  return choice;
}
