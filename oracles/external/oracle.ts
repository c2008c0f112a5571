// A target behind the oracle interface. That interface is synchronous and a target is not, so the caller's
// function runs twice: once to learn its queries, and once with their answers.
import { ForwardingOracle } from "../forwarding.ts";
import type { ArrayQuery, Operation, Oracle, Query } from "../oracle.ts";
import { answerShift, argumentShift, givesSymbol } from "./convention.ts";
import type { Session } from "./session.ts";
import type { TargetSettings } from "./settings.ts";

/** Queries in one request. The timeout applies to each request. */
const REQUEST_SIZE = 1024;

/** Sends any number of queries, a request at a time. */
export async function askAll(
  session: Session,
  operation: Operation,
  arity: number,
  args: readonly number[],
  timeoutMs: number,
): Promise<number[]> {
  const answers: number[] = [];
  for (let from = 0; from < args.length; from += REQUEST_SIZE * arity) {
    answers.push(...(await session.ask(operation, args.slice(from, from + REQUEST_SIZE * arity), timeoutMs)));
  }
  return answers;
}

class TableOracle extends ForwardingOracle {
  constructor(
    readonly n: number,
    private readonly lookUp: (position: number) => number,
  ) {
    super();
  }

  protected answer(_query: Query, position: number): number {
    return this.lookUp(position);
  }
}

/**
 * An oracle, in the paper's conventions, that holds the target's answers to the queries that `rehearse` asks.
 * Those must all be `query`, and not depend on earlier answers. The lowest declared symbol reads as 0.
 */
export async function fetchOracle(
  session: Session,
  settings: TargetSettings,
  n: number,
  query: ArrayQuery,
  rehearse: (oracle: Oracle) => void,
  timeoutMs: number,
): Promise<Oracle> {
  const wanted = new Set<number>();
  rehearse(new TableOracle(n, (position) => (wanted.add(position), 1)));
  // No gadget asks for LCP[1], the one entry that a target with lcp=next does not have.
  const shift = argumentShift(query, settings) - Number(query === "lcp" && settings.lcp === "next");
  const positions = [...wanted];
  const answers = await askAll(
    session,
    query,
    1,
    positions.map((position) => position + shift),
    timeoutMs,
  );
  const excess = givesSymbol(query) ? settings.symbols[0] : answerShift(query, settings);
  const table = new Map(positions.map((position, k) => [position, answers[k] - excess]));
  return new TableOracle(n, (position) => table.get(position) ?? NaN);
}
