import { z } from "zod";
import { keySchema } from "./key";
import { whenSchema } from "./when";

export const FORMAT = "rolegrid/1";
export const KINDS = ["page", "component", "data", "action", "api"] as const;
export const RISKS = ["minimal", "low", "medium", "high", "critical"] as const;

export type Kind = (typeof KINDS)[number];
export type Risk = (typeof RISKS)[number];

/** A list holds condition keys, any one of which is enough. */
export type Cell = "allow" | "deny" | readonly string[];

/** By role key. Keys such as `constructor` are ordinary, so read it with `cellOf`. */
export type Cells = Readonly<Record<string, Cell>>;

function isCell(value: unknown): value is Cell {
  if (value === "allow" || value === "deny") return true;
  return Array.isArray(value) && value.length > 0 && value.every((key) => typeof key === "string");
}

const CELL_FAULT = {
  message: "This is not a cell.",
  params: { remedy: 'Write "allow", "deny", or a list of one or more condition keys such as ["own"].' },
};

export const cellSchema = z.custom<Cell>(isCell, { error: CELL_FAULT.message, params: CELL_FAULT.params });

// Not z.record, which drops a role named __proto__.
const cellsSchema = z.custom<Cells>().check(({ value, issues }) => {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    issues.push({ code: "invalid_type", expected: "object", input: value });
    return;
  }
  for (const role of Object.keys(value)) {
    if (!isCell(value[role])) issues.push({ code: "custom", input: value[role], path: [role], ...CELL_FAULT });
  }
});

const keys = z.array(keySchema);
const text = z.string().optional();
const flag = z.boolean().optional();
const risk = z.enum(RISKS).optional();
const identity = { key: keySchema, name: text, description: text };

// The file is written with its fields in the order of these shapes.
export const roleSchema = z.strictObject({
  ...identity,
  useCases: z.array(z.string()).optional(),
  inherits: keys.optional(),
  anonymous: flag,
  default: flag,
  grantsAll: flag,
  risk,
  level: z.number().optional(),
  replaces: keys.optional(),
});

export const conditionSchema = z.strictObject({ ...identity, when: whenSchema.optional() });

export const resourceSchema = z.strictObject({
  ...identity,
  kind: z.enum(KINDS).optional(),
  group: text,
  risk,
  object: text,
  action: text,
  path: text,
  method: text,
  cells: cellsSchema.default(() => ({})),
});

const filled = z
  .string()
  .refine((value) => value.trim() !== "", { error: "It is empty.", params: { remedy: "Fill it in." } });

/** A resource must fit every list that is not empty, by any one of its entries. */
export const selectorSchema = z.strictObject({
  groups: z.array(z.string()).optional(),
  kinds: z.array(z.enum(KINDS)).optional(),
  risks: z.array(z.enum(RISKS)).optional(),
  patterns: keys.optional(),
});

export const exceptionSchema = z
  .strictObject({
    role: keySchema.optional(),
    member: z.string().optional(),
    /** The resource; or, for a separation, the resources or roles that may be held together. */
    covers: keys.min(1),
    reason: filled,
    owner: filled,
    until: z.string().refine((day) => z.iso.date().safeParse(day).success, {
      error: "This is not a date.",
      params: { remedy: "Write it like 2027-03-31." },
    }),
  })
  .refine(({ role, member }) => (role === undefined) !== (member === undefined), {
    error: "An exception is for one role or for one member.",
    params: { remedy: 'Give either "role" or "member".' },
  });

const everyRule = {
  ...identity,
  severity: z.enum(["error", "warning"]).optional(),
  exceptions: z.array(exceptionSchema).optional(),
};
const onResources = { resources: keys, select: selectorSchema.optional() };
const max = z.int().min(1).optional();

export const ruleSchema = z.discriminatedUnion("type", [
  z.strictObject({ ...everyRule, type: z.enum(["never", "only", "always"]), roles: keys, ...onResources }),
  z.strictObject({ ...everyRule, type: z.literal("separate-roles"), roles: keys, max }),
  z.strictObject({ ...everyRule, type: z.literal("separate-resources"), ...onResources, max }),
]);

export const matrixSchema = z.strictObject({
  $schema: text,
  format: z.literal(FORMAT),
  name: z
    .string()
    .refine((name) => name.trim() !== "", { error: "It is empty.", params: { remedy: "Name the matrix." } }),
  description: text,
  roles: z.array(roleSchema),
  conditions: z.array(conditionSchema).default(() => []),
  resources: z.array(resourceSchema),
  rules: z.array(ruleSchema).default(() => []),
});

export type Role = z.output<typeof roleSchema>;
export type Condition = z.output<typeof conditionSchema>;
export type Resource = z.output<typeof resourceSchema>;
export type Rule = z.output<typeof ruleSchema>;
export type Selector = z.output<typeof selectorSchema>;
export type RuleException = z.output<typeof exceptionSchema>;

/** Never changed in place: caches are keyed on the identity of its lists and items. */
export type Matrix = z.output<typeof matrixSchema>;

/** All that is needed to resolve a row. It stays the same while only cells and resources are edited. */
export type Definitions = Pick<Matrix, "roles" | "conditions">;

export const ITEM_SCHEMAS = {
  roles: roleSchema,
  conditions: conditionSchema,
  resources: resourceSchema,
  rules: ruleSchema,
};

export type ListName = keyof typeof ITEM_SCHEMAS;
export type ItemOf<List extends ListName> = Matrix[List][number];

export const LISTS = ["roles", "conditions", "resources", "rules"] as const;
export const ITEM_NOUNS = { roles: "role", conditions: "condition", resources: "resource", rules: "rule" } as const;

export function emptyMatrix(name: string): Matrix {
  return { format: FORMAT, name, roles: [], conditions: [], resources: [], rules: [] };
}
