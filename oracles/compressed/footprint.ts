// A structure is a record of numbers, typed arrays and further such records. That lets its space and its
// probes be measured from outside, with nothing self-reported and no cost to its queries.

function partsOf(structure: object): [string, object][] {
  return Object.entries(structure).flatMap(([name, part]: [string, unknown]): [string, object][] => {
    if (typeof part === "number" || part === undefined) return [];
    const isRecord =
      typeof part === "object" && part !== null && Object.getPrototypeOf(part) === Object.prototype;
    if (isRecord || ArrayBuffer.isView(part)) return [[name, part]];
    throw new TypeError(`cannot measure "${name}": a structure holds only numbers, typed arrays and records`);
  });
}

/** The bytes of all buffers that the structure keeps alive, each counted once and in full. */
export function bytesOf(structure: object, seen = new Set<ArrayBufferLike>()): number {
  if (!ArrayBuffer.isView(structure))
    return partsOf(structure).reduce((sum, [, part]) => sum + bytesOf(part, seen), 0);
  if (seen.has(structure.buffer)) return 0;
  seen.add(structure.buffer);
  return structure.buffer.byteLength;
}

export interface ProbeCounter {
  probes: number;
}

/** A stand-in for the structure that counts each read of an array element. Array methods do not work on it. */
export function withProbeCounter<S extends object>(structure: S, counter: ProbeCounter): S {
  if (!ArrayBuffer.isView(structure)) {
    const counted = partsOf(structure).map(
      ([name, part]) => [name, withProbeCounter(part, counter)] as const,
    );
    return { ...structure, ...Object.fromEntries(counted) };
  }
  return new Proxy(structure, {
    get(array, key): unknown {
      if (key === "length") return Reflect.get(array, key);
      counter.probes++;
      return (array as unknown as Int32Array)[Number(key)];
    },
  });
}
