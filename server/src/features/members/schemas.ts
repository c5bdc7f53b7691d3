import { z } from "@hono/zod-openapi";

export const memberJson = z
  .object({ id: z.string(), name: z.string().optional(), email: z.string().optional(), roles: z.array(z.string()) })
  .openapi("Member");

export const countsJson = z.object({ added: z.number(), changed: z.number(), removed: z.number() });

const affectedJson = z.object({
  total: z.number(),
  names: z.array(z.string()).openapi({ description: "The first 100." }),
});

export const previewJson = countsJson.extend({
  losing: affectedJson,
  gaining: affectedJson,
  removals: z.array(memberJson).openapi({ description: "The first 1,000 of those who are removed." }),
  digest: z.string().openapi({ description: "Send it back to make exactly these changes, or none." }),
});
