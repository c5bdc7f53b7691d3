// The one description of the matrix. The engine's types, the order of the file's fields, the JSON Schema and the
// library's published types all follow from it. `.meta` repeats, for the JSON Schema, a check that zod runs as code.
import { z } from "zod";
import { keySchema } from "./key";
import { LIMITS } from "./limits";
import { whenSchema } from "./when";

export const FORMAT = "rolegrid/1";
export const KINDS = ["page", "component", "data", "action", "api"] as const;
export const RISKS = ["minimal", "low", "medium", "high", "critical"] as const;

export type Kind = (typeof KINDS)[number];
export type Risk = (typeof RISKS)[number];

/** A list holds condition keys, any one of which is enough. */
export type Cell = "allow" | "deny" | readonly string[];

/** Cells by role key. Read them with `cellOf`, because a role may be called `constructor`. */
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
const cellsSchema = z
  .custom<Cells>()
  .check(({ value, issues }) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      issues.push({ code: "invalid_type", expected: "object", input: value });
      return;
    }
    for (const role of Object.keys(value)) {
      if (!isCell(value[role])) issues.push({ code: "custom", input: value[role], path: [role], ...CELL_FAULT });
    }
  })
  .meta({
    type: "object",
    additionalProperties: {
      description: "allow, deny, or a list of condition keys, any one of which is enough.",
      anyOf: [{ enum: ["allow", "deny"] }, { type: "array", items: { type: "string" }, minItems: 1 }],
    },
  });

const proseSchemas = z.registry();

/** Marks a field as free text that only people read. Erasing a member redacts such fields. */
function prose<Schema extends z.ZodType>(schema: Schema): Schema {
  proseSchemas.add(schema);
  return schema;
}

const keys = z.array(keySchema);
const text = z.string().optional();
const flag = z.boolean().optional();
const risk = z.enum(RISKS).optional().describe("How much harm it can do. Reports put the highest first.");

const notBlank = (remedy: string): z.ZodString =>
  z
    .string()
    .refine((value) => value.trim() !== "", { error: "It is empty.", params: { remedy } })
    .meta({ pattern: "\\S" });

const identity = {
  key: keySchema.describe("The identity that code and databases use. Case matters, and it is fixed once published."),
  name: prose(text.describe("What people see. Changing it affects nobody's access.")),
  description: prose(text.describe("What it is for, in words.")),
};

// The file is written with its fields in the order of these shapes.
export const roleSchema = z.strictObject({
  ...identity,
  useCases: prose(z.array(z.string()).optional().describe("Who gets this role, for the exported documents.")),
  inherits: keys.optional().describe("The keys of its parents. Where it has no cell, it has whatever any of them has."),
  anonymous: flag.describe("The role of a visitor who is not signed in. One role at most."),
  default: flag.describe("Given to new users."),
  grantsAll: flag.describe("Allowed everything for which it has no cell of its own."),
  risk,
  level: z.number().optional().describe("It may manage roles of a lower level. This grants no resource."),
  managesPeers: flag.describe("It may also manage roles of its own level."),
  replaces: keys.optional().describe("Keys of deleted roles, which count as this one."),
});

const RECORD_ATTRIBUTE = /^record(\.[^.\s]+)+$/;

export const scopeSchema = z.strictObject({
  ...identity,
  within: keySchema.optional().describe("The key of the scope around it."),
  attr: z
    .string()
    .max(LIMITS.keyLength)
    .refine((attr) => RECORD_ATTRIBUTE.test(attr), {
      error: "This is not an attribute of the record.",
      params: { remedy: "Write it like record.project.id." },
    })
    .meta({ pattern: RECORD_ATTRIBUTE.source })
    .optional()
    .describe("Where a record holds this scope's id. The default is record.<key>Id."),
  overrides: flag.describe(
    "Someone who has a role here loses, here, the roles that they have in the scopes around it.",
  ),
});

export const conditionSchema = z.strictObject({
  ...identity,
  when: whenSchema.optional().describe("The test. Without one, the application decides."),
});

export const resourceSchema = z.strictObject({
  ...identity,
  kind: z.enum(KINDS).optional().describe("Where the application enforces it. The default is data."),
  group: text.describe("The heading that it is shown under."),
  risk,
  object: text.describe("What is acted on, such as post."),
  action: text.describe("What is done to it, such as delete."),
  path: text.describe("For a page or an API row, such as /posts/[id]. It matches whole."),
  method: text.describe("For an API row, such as DELETE. Without one, the row covers every method."),
  scope: keySchema
    .optional()
    .describe("The key of the scope that it belongs to. Without one, only global roles reach it."),
  cells: cellsSchema.default(() => ({})).describe("By role key. A role without a cell inherits."),
});

/** A resource is selected if it matches at least one entry of every list that is not empty. */
export const selectorSchema = z.strictObject({
  groups: z.array(z.string()).optional().describe("In any of these groups."),
  kinds: z.array(z.enum(KINDS)).optional().describe("Of any of these kinds."),
  risks: z.array(z.enum(RISKS)).optional().describe("Of any of these risks."),
  patterns: keys.optional().describe("With a key that fits any of these, in which * is any text."),
});

export const exceptionSchema = z
  .strictObject({
    role: keySchema.optional().describe("The key of the role that is excepted. Give this or member."),
    member: text.describe("The id of the member who is excepted. Give this or role."),
    covers: keys.min(1).describe("The resource; or, for a separation, all that may be held together."),
    reason: prose(notBlank("Fill it in.").describe("Why it is allowed.")),
    owner: prose(notBlank("Fill it in.").describe("Who answers for it.")),
    until: z
      .string()
      .refine((day) => z.iso.date().safeParse(day).success, {
        error: "This is not a date.",
        params: { remedy: "Write it like 2027-03-31." },
      })
      .meta({ pattern: z.regexes.date.source, description: "Its last day in UTC, such as 2027-03-31." }),
  })
  .refine(({ role, member }) => (role === undefined) !== (member === undefined), {
    error: "An exception is for one role or for one member.",
    params: { remedy: 'Give either "role" or "member".' },
  })
  .meta({ oneOf: [{ required: ["role"] }, { required: ["member"] }] });

const everyRule = {
  ...identity,
  severity: z
    .enum(["error", "warning"])
    .optional()
    .describe("A change that newly breaks an error rule cannot be published. The default is error."),
  exceptions: z.array(exceptionSchema).optional().describe("Who may break the rule, and until when."),
};
const RULE_TYPES =
  "never: none of the roles has any of the resources. only: no other role has them. always: each role is plainly allowed each. separate-roles, separate-resources: nobody has more than max of them.";
const roles = keys.describe("The keys of the roles that the rule is about.");
const onResources = {
  resources: keys.describe("The keys of the resources that the rule is about."),
  select: selectorSchema.optional().describe("Further resources: those that fit every list that is given."),
};
const max = z.int().min(1).optional().describe("How many may be held together. The default is 1.");

export const ruleSchema = z.discriminatedUnion("type", [
  z.strictObject({
    ...everyRule,
    type: z.enum(["never", "only", "always"]).describe(RULE_TYPES),
    roles,
    ...onResources,
  }),
  z.strictObject({ ...everyRule, type: z.literal("separate-roles").describe(RULE_TYPES), roles, max }),
  z.strictObject({ ...everyRule, type: z.literal("separate-resources").describe(RULE_TYPES), ...onResources, max }),
]);

export const matrixSchema = z.strictObject({
  $schema: text.describe("Where editors find this schema."),
  format: z.literal(FORMAT).describe("The version of the file's format."),
  name: notBlank("Name the matrix.").describe("The name of the matrix."),
  description: identity.description,
  scopes: z
    .array(scopeSchema)
    .optional()
    .meta({ maxItems: LIMITS.scopes, description: "Where roles can be held, such as an organisation or a project." }),
  roles: z.array(roleSchema).meta({ maxItems: LIMITS.roles, description: "The columns of the grid." }),
  conditions: z
    .array(conditionSchema)
    .default(() => [])
    .meta({ maxItems: LIMITS.conditions, description: "The tests that cells can name." }),
  resources: z
    .array(resourceSchema)
    .meta({ maxItems: LIMITS.resources, description: "The rows of the grid. Each is one permission in code." }),
  rules: z
    .array(ruleSchema)
    .default(() => [])
    .describe("What must stay true, whatever changes."),
});

const allFields = [
  matrixSchema,
  scopeSchema,
  roleSchema,
  conditionSchema,
  resourceSchema,
  ...ruleSchema.options,
  selectorSchema,
  exceptionSchema,
].flatMap(({ shape }): [string, z.ZodType][] => Object.entries(shape));

const fieldsWhere = (test: (schema: z.ZodType) => boolean): ReadonlySet<string> =>
  new Set(allFields.filter(([, schema]) => test(schema)).map(([name]) => name));

export const FIELD_NAMES = fieldsWhere(() => true);
export const PROSE_FIELDS = fieldsWhere((schema) => proseSchemas.has(schema));
export const BOOLEAN_FIELDS = fieldsWhere(
  (schema) => (schema instanceof z.ZodOptional ? schema.unwrap() : schema) instanceof z.ZodBoolean,
);

export type Scope = z.output<typeof scopeSchema>;
export type Role = z.output<typeof roleSchema>;
export type Condition = z.output<typeof conditionSchema>;
export type Resource = z.output<typeof resourceSchema>;
export type Rule = z.output<typeof ruleSchema>;
export type Selector = z.output<typeof selectorSchema>;
export type RuleException = z.output<typeof exceptionSchema>;

/** Never changed in place: caches are keyed on the identity of its lists and items. */
export type Matrix = z.output<typeof matrixSchema>;

/** The parts of a matrix that are needed to resolve a row. Edits of cells and resources leave them unchanged. */
export type Definitions = Pick<Matrix, "roles" | "conditions">;

export const ITEM_SCHEMAS = {
  scopes: scopeSchema,
  roles: roleSchema,
  conditions: conditionSchema,
  resources: resourceSchema,
  rules: ruleSchema,
};

export type ListName = keyof typeof ITEM_SCHEMAS;
export type ItemOf<List extends ListName> = NonNullable<Matrix[List]>[number];

/** The name of any field of a role, a condition, a resource or a rule. */
export type ItemField = KeysOfUnion<ItemOf<ListName>>;
type KeysOfUnion<Union> = Union extends unknown ? keyof Union : never;

export const LISTS = ["scopes", "roles", "conditions", "resources", "rules"] as const;
export const ITEM_NOUNS = {
  scopes: "scope",
  roles: "role",
  conditions: "condition",
  resources: "resource",
  rules: "rule",
} as const;

const NO_ITEMS: never[] = [];

/** A matrix without scopes lacks that list, so read a list by its name with this. */
export function itemsOf<List extends ListName>(matrix: Matrix, list: List): ItemOf<List>[] {
  return matrix[list] ?? NO_ITEMS;
}

export function emptyMatrix(name: string): Matrix {
  return { format: FORMAT, name, roles: [], conditions: [], resources: [], rules: [] };
}
