import type { Command } from "commander";

export const PATTERNS = "parts of property ids, or labels of the paper; * stands for anything";

/** Commander has checked the arguments, and passes them in the order in which they are declared. */
type Handler = (...args: never[]) => number | Promise<number>;

/** Each command's code loads only when it runs, to keep start-up short. */
export type Action = (load: () => Promise<Handler>) => (...args: unknown[]) => Promise<void>;

/** Adds some commands, with their arguments and options, to the program. */
export type Declare = (program: Command, action: Action) => void;
