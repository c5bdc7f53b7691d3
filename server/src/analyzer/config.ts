import { within } from "@rolegrid/shared/input-error";
import { locatorFor, parseJson } from "@rolegrid/shared/matrix/json";
import { validate } from "@rolegrid/shared/matrix/validate";
import { z } from "zod";

export const CONFIG_FILE = "rolegrid.audit.json";

const texts = z.array(z.string().min(1)).default([]);

const guardSchema = z.strictObject({
  name: z.string().min(1),
  level: z.enum(["signed-in", "role", "permission"]).default("signed-in"),
  /** The guard returns the user or a boolean, and the code that calls it must refuse the request. */
  returns: z.boolean().default(false),
  async: z.boolean().default(true),
  /** The roles or permissions that it asks for when its arguments name none. */
  keys: texts,
});

const configSchema = z.strictObject({ public: texts, guards: z.array(guardSchema).default([]), ignore: texts });

export type CustomGuard = z.output<typeof guardSchema>;
export type AuditConfig = z.output<typeof configSchema>;

export function parseConfig(content: string, file = CONFIG_FILE): AuditConfig {
  const text = content.replace(/^\ufeff/, "").trim() || "{}";
  const knownFields = [configSchema, guardSchema].flatMap(({ shape }) => Object.keys(shape));
  try {
    return validate(configSchema, parseJson(text), { locate: locatorFor(text), knownFields });
  } catch (error) {
    throw within(file, error);
  }
}
