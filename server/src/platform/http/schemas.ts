import { z } from "@hono/zod-openapi";

export const timeJson = z.number().openapi({ description: "Milliseconds since 1970." });

export const authorshipJson = { authorId: z.string().nullable(), authorName: z.string(), createdAt: timeJson };

export const shortText = z.string().trim().min(1).max(200);
export const longText = z.string().trim().max(5000);

export const locationJson = z
  .record(z.string(), z.string())
  .readonly()
  .openapi({ description: 'Ids by scope key, outermost first, such as `{ "org": "acme" }`.' });

/** The fields that a scoped or expiring assignment has, and a lasting global one lacks. */
export const whereAndUntilJson = { scope: locationJson.optional(), until: z.string().optional() };
