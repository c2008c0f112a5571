import type { Adapter } from "../../../oracles/external/adapter.ts";

/** A planted fault in an outside implementation. */
export interface TargetFault extends Adapter {
  readonly id: string;
  /** The length of the shortest text known to show it. */
  readonly smallest: number;
}

export function targetFault(
  id: string,
  smallest: number,
  settings: string,
  build: Adapter["build"],
): TargetFault {
  return { id, smallest, settings: `base=0 ${settings}`, build };
}
