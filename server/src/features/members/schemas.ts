import { z } from "@hono/zod-openapi";
import type { Location } from "@rolegrid/shared/access/locations";
import { keyFault } from "@rolegrid/shared/matrix/key";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { locationJson } from "../../platform/http/schemas";

export const scopedRolesJson = z
  .array(z.object({ role: z.string(), scope: locationJson, until: z.string().optional() }))
  .openapi({ description: "The roles that are held in one location, or until some time. Absent if there are none." });

/** Not z.record, which drops a key named __proto__ and so would widen the location. */
export const locationInput = z
  .custom<Location>()
  .check(({ value, issues }) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      issues.push({ code: "invalid_type", expected: "object", input: value });
      return;
    }
    const entries = Object.entries(value);
    const refuse = (path: string[], message: string, remedy: string): void => {
      issues.push({ code: "custom", input: value, path, message, params: { remedy } });
    };
    if (entries.length > LIMITS.scopeDepth)
      return refuse(
        [],
        `This is over the limit of ${LIMITS.scopeDepth} scopes in a location.`,
        "Name one scope and those around it.",
      );
    for (const [key, id] of entries) {
      const fault = typeof id === "string" ? keyFault(id) : "is not text";
      if (fault) refuse([key], `The id ${fault}.`, 'Give the id as text, such as "acme" or "7".');
    }
  })
  .meta({ type: "object", additionalProperties: { type: "string" } });

export const memberJson = z
  .object({
    id: z.string(),
    name: z.string().optional(),
    email: z.string().optional(),
    roles: z.array(z.string()),
    scopedRoles: scopedRolesJson.optional(),
  })
  .openapi("Member");

export const countsJson = z.object({ added: z.number(), changed: z.number(), removed: z.number() });

const affectedJson = z.object({
  total: z.number(),
  names: z
    .array(z.string())
    .openapi({ description: 'The first 100. A change in some locations only reads "Ann in globex".' }),
});

export const previewJson = countsJson.extend({
  losing: affectedJson,
  gaining: affectedJson,
  removals: z.array(memberJson).openapi({ description: "The first 1,000 of those who are removed." }),
  digest: z.string().openapi({ description: "Send it back to make exactly these changes, or none." }),
});
