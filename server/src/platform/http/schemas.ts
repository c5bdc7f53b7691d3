import { z } from "@hono/zod-openapi";

export const timeJson = z.number().openapi({ description: "Milliseconds since 1970." });

export const authorshipJson = { authorId: z.string().nullable(), authorName: z.string(), createdAt: timeJson };

export const shortText = z.string().trim().min(1).max(200);
export const longText = z.string().trim().max(5000);
