import { z } from "@hono/zod-openapi";
import type { Matrix } from "@rolegrid/shared/matrix/schema";

export const timeJson = z.number().openapi({ description: "Milliseconds since 1970." });

export const authorshipJson = { authorId: z.string().nullable(), authorName: z.string(), createdAt: timeJson };

export const shortText = z.string().trim().min(1).max(200);
export const longText = z.string().trim().max(5000);

/** Without a check, the document would call such a field optional. */
const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export const matrixJson = z
  .custom<Matrix>(isGiven)
  .openapi("Matrix", { type: "object", description: "A rolegrid/1 matrix, as /matrix.schema.json describes it." });
