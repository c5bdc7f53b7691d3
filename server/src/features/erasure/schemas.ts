import { z } from "zod";

export const erasureRequestSchema = z.strictObject({
  id: z.string().min(1).max(1000),
  also: z
    .array(z.string().trim().min(2).max(500))
    .max(20)
    .default([])
    .describe("Other spellings to replace wherever they stand as whole words, such as a nickname."),
});

const total = z.number();

export const erasureResultSchema = z.object({
  pseudonym: z.string().describe("What stands for the person from now on."),
  wasMember: z.boolean().describe("Whether they were a member until now."),
  changed: z.object({
    memberRows: total,
    entries: total,
    versions: total,
    reviewItems: total,
    usageRows: total,
    messages: total,
    texts: total,
  }),
  isPurged: z.boolean().describe("Whether the database file could be rewritten without the old bytes."),
  remaining: z.array(z.string()).describe("Sentences that say where the person may still be found."),
});

export type ErasureRequest = z.output<typeof erasureRequestSchema>;
export type ErasureResult = z.output<typeof erasureResultSchema>;
