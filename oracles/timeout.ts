import { createContext, Script } from "node:vm";

const CALL = new Script("call()");
let sandbox: { call?: () => unknown } | undefined;

/** Runs a synchronous function, and returns undefined if V8 had to stop it at the timeout. */
export function callWithin<T>(timeoutMs: number, call: () => T): { value: T } | undefined {
  sandbox ??= createContext({});
  sandbox.call = call;
  try {
    return {
      value: CALL.runInContext(sandbox, { timeout: Math.ceil(timeoutMs), displayErrors: false }) as T,
    };
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      return undefined;
    throw error;
  }
}
