// A planted fault is a realistic bug, put in by swapping a part of the kit. No production code knows of them.
import type { CompressedOracle, CompressedParts } from "../../oracles/compressed/oracle.ts";
import { PlainArrays } from "../../oracles/linear/arrays.ts";
import { LinearOracle } from "../../oracles/linear/oracle.ts";
import { OPERATIONS, type Oracle } from "../../oracles/oracle.ts";
import type { Text } from "../../oracles/text.ts";
import type { Kit } from "../toolkit/kit.ts";

export interface Fault {
  readonly id: string;
  /** The properties that must reject it. The first is the one that hunts it in `npm run faults`. */
  readonly rejectedBy: readonly string[];
  /** The size of the smallest input known to fail that first property. */
  readonly smallest: number;
  plant(kit: Kit): Partial<Kit>;
}

export function fault(
  id: string,
  smallest: number,
  rejectedBy: readonly string[],
  plant: Fault["plant"],
): Fault {
  return { id, smallest, rejectedBy, plant };
}

export function overriding(oracle: Oracle, changes: Partial<Oracle>): Oracle {
  const delegates = Object.fromEntries(OPERATIONS.map((name) => [name, oracle[name].bind(oracle)]));
  return { n: oracle.n, ...delegates, ...changes } as Oracle;
}

/** Some answers of the plain oracles are replaced. */
export function inAnswers(changes: (oracle: Oracle, text: Text) => Partial<Oracle>): Fault["plant"] {
  return ({ linear }) => {
    const faulty = (text: Text): Oracle => {
      const oracle = linear(text);
      return overriding(oracle, changes(oracle, text));
    };
    return { oracle: faulty, linear: faulty };
  };
}

class MissortedArrays extends PlainArrays {
  constructor(
    text: Text,
    private readonly order: Int32Array,
  ) {
    super(text);
  }

  override get sa(): Int32Array {
    return this.order;
  }
}

/** The suffix sorter is replaced, and every other array follows from its 0-based result. */
export function inSorter(sort: (text: Text) => Int32Array): Fault["plant"] {
  const faulty = (text: Text): Oracle => new LinearOracle(new MissortedArrays(text, sort(text)));
  return () => ({ oracle: faulty, linear: faulty });
}

/** The compressed oracle's structures are changed once they are built. */
export function inStructures(change: (parts: Partial<CompressedParts>, text: Text) => void): Fault["plant"] {
  return ({ compressed }) => ({
    compressed(text, options): CompressedOracle {
      const oracle = compressed(text, options);
      change(oracle.parts, text);
      return oracle;
    },
  });
}
