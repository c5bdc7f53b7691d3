import { z } from "zod";
import { locatorFor, parseJson } from "../matrix/json";
import { keySchema } from "../matrix/key";
import { validate } from "../matrix/validate";

const COLUMN_KINDS = [
  "role",
  "permission",
  "role-names",
  "denied-roles",
  "resource",
  "action",
  "method",
  "key",
  "group",
  "description",
  "kind",
  "risk",
  "allowed",
  "condition",
  "ignore",
] as const;

export type ColumnKind = (typeof COLUMN_KINDS)[number];

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

const table = z.string();
const flag = z.boolean().optional();
const meaning = z.union([z.enum(["allow", "deny", "conditional", "read"]), z.array(keySchema).min(1)]);
const list = <Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodOptional<z.ZodArray<z.ZodObject<Shape, z.core.$strict>>> => z.array(z.strictObject(shape)).optional();

// Corrections are lists, not objects keyed by name, because a heading or a mark can be any text, even `__proto__`.
export const mappingSchema = z.strictObject({
  encoding: z
    .string()
    .refine(isEncoding, { error: "This encoding is not known.", params: { remedy: "Name one such as windows-1251." } })
    .optional(),
  tables: list({ table, use: flag, rolesIn: z.enum(["columns", "rows"]).optional() }),
  columns: list({ table: table.optional(), column: z.string(), is: z.enum(COLUMN_KINDS) }),
  marks: list({ table: table.optional(), mark: z.string(), means: meaning }),
  roles: list({ role: z.string(), anonymous: flag, grantsAll: flag }),
  matches: list({ list: z.enum(["roles", "resources"]), from: z.string(), to: keySchema.nullable() }),
});

/** The user's corrections to the importer's guesses. docs/import-corrections.md describes the fields. */
export type Mapping = z.output<typeof mappingSchema>;
export type MarkMeaning = z.output<typeof meaning>;

export function parseMapping(text: string): Mapping {
  return validate(mappingSchema, parseJson(text), {
    locate: locatorFor(text),
    knownFields: Object.keys(mappingSchema.shape),
  });
}

export const hasCorrections = (mapping: Mapping): boolean => Object.values(mapping).some((part) => part?.length);
