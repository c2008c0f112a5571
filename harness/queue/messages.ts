// What travels through Redis. Both ends validate it, and none of it is ever run as a command.
import { z } from "zod";
import { taskSchema } from "../engine/tasks.ts";

/** The fingerprint is read first: another version's task may not parse at all. */
export const envelopeSchema = z.object({ fingerprint: z.string().max(2000) });

export const jobSchema = envelopeSchema.extend({
  task: taskSchema,
  timeoutMs: z
    .number()
    .positive()
    .max(2 ** 31 - 1),
});

export const outcomeSchema = z.union([
  z.strictObject({ result: z.record(z.string(), z.unknown()) }),
  /** The worker's own fingerprint, which differs. */
  z.strictObject({ refused: z.string() }),
  /** The worker is stopping, and another should take the task. */
  z.strictObject({ returned: z.literal(true) }),
  z.strictObject({ error: z.string() }),
]);

export type Outcome = z.infer<typeof outcomeSchema>;
