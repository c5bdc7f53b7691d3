import { z } from "@hono/zod-openapi";
import { wholeNumber } from "./routing";

export interface Page {
  offset: number;
  limit?: number;
}

/** Without a default, a list comes whole unless `limit` is given. */
export const pageQuery = (defaultLimit?: number) =>
  z.object({
    offset: wholeNumber.default(0),
    limit: defaultLimit === undefined ? wholeNumber.optional() : wholeNumber.default(defaultLimit),
  });

export function pageOf<Item>(items: readonly Item[], { offset, limit = items.length }: Page): Item[] {
  return items.slice(offset, offset + limit);
}
