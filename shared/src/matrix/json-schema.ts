import { z } from "zod";
import { keySchema } from "./key";
import { LIMITS } from "./limits";
import {
  conditionSchema,
  exceptionSchema,
  matrixSchema,
  resourceSchema,
  roleSchema,
  ruleSchema,
  selectorSchema,
} from "./schema";
import { FROM_TIME, hoursSchema, TO_TIME, withHours, withRef, withValue } from "./when";

type JsonSchema = z.core.JSONSchema.BaseSchema;

/** A field's description; with it, what zod checks in code and so cannot put into the schema. */
type Note = string | (JsonSchema & { description: string });

/** A field that is added to the shape does not compile until it is described here. */
function notes<Shape extends z.ZodRawShape>(
  schema: { shape: Shape },
  fields: Record<keyof NoInfer<Shape>, Note>,
): [object, Record<string, Note>] {
  return [schema.shape, fields];
}

const WHEN = { $ref: "#/definitions/when" };
const NOT_BLANK = { pattern: "\\S" };
const NEVER_IN_KEY = "\\u0000-\\u001f\\u007f-\\u009f";
const KEY = {
  maxLength: LIMITS.keyLength,
  pattern: `^[^\\s${NEVER_IN_KEY}]([^${NEVER_IN_KEY}]*[^\\s${NEVER_IN_KEY}])?$`,
};

const identity = {
  key: "The identity that code and databases use. Case matters, and it is fixed once published.",
  name: "What people see. Changing it affects nobody's access.",
  description: "What it is for, in words.",
};
const risk = "How much harm it can do. Reports put the highest first.";
const rule = {
  ...identity,
  type: "never: none of the roles has any of the resources. only: no other role has them. always: each role is plainly allowed each. separate-roles, separate-resources: nobody has more than max of them.",
  severity: "A change that newly breaks an error rule cannot be published. The default is error.",
  exceptions: "Who may break the rule, and until when.",
};
const roles = "The keys of the roles that the rule is about.";
const onResources = {
  resources: "The keys of the resources that the rule is about.",
  select: "Further resources: those that fit every list that is given.",
};
const max = "How many may be held together. The default is 1.";
// Looser than the engine's pattern, whose Unicode classes not every validator reads.
const attribute = {
  pattern: "^(user|record|request)(\\.[^.\\s]+)+$",
  examples: ["record.ownerId", "user.id", "request.country"],
};
const comparison = {
  attr: { ...attribute, description: "A dotted path under user, record or request." },
  op: "in looks for the attribute in a list, and contains looks in the attribute's list. With a missing side, or two types, every comparison is false.",
};
const [accessRule, rolesRule, resourcesRule] = ruleSchema.options;

const NOTES = new Map([
  notes(matrixSchema, {
    $schema: "Where editors find this schema.",
    format: "The version of the file's format.",
    name: { ...NOT_BLANK, description: "The name of the matrix." },
    description: identity.description,
    roles: { maxItems: LIMITS.roles, description: "The columns of the grid." },
    conditions: { maxItems: LIMITS.conditions, description: "The tests that cells can name." },
    resources: { maxItems: LIMITS.resources, description: "The rows of the grid. Each is one permission in code." },
    rules: "What must stay true, whatever changes.",
  }),
  notes(roleSchema, {
    ...identity,
    useCases: "Who gets this role, for the exported documents.",
    inherits: "The keys of its parents. Where it has no cell, it has whatever any of them has.",
    anonymous: "The role of a visitor who is not signed in. One role at most.",
    default: "Given to new users.",
    grantsAll: "Allowed everything for which it has no cell of its own.",
    risk,
    level: "It may manage roles of a lower level. This grants no resource.",
    replaces: "Keys of deleted roles, which count as this one.",
  }),
  notes(conditionSchema, {
    ...identity,
    when: { allOf: [WHEN], description: "The test. Without one, the application decides." },
  }),
  notes(resourceSchema, {
    ...identity,
    kind: "Where the application enforces it. The default is data.",
    group: "The heading that it is shown under.",
    risk,
    object: "What is acted on, such as post.",
    action: "What is done to it, such as delete.",
    path: "For a page or an API row, such as /posts/[id]. It matches whole.",
    method: "For an API row, such as DELETE. Without one, the row covers every method.",
    cells: {
      description: "By role key. A role without a cell inherits.",
      type: "object",
      additionalProperties: {
        description: "allow, deny, or a list of condition keys, any one of which is enough.",
        anyOf: [{ enum: ["allow", "deny"] }, { type: "array", items: { type: "string" }, minItems: 1 }],
      },
    },
  }),
  notes(accessRule, { ...rule, roles, ...onResources }),
  notes(rolesRule, { ...rule, roles, max }),
  notes(resourcesRule, { ...rule, ...onResources, max }),
  notes(selectorSchema, {
    groups: "In any of these groups.",
    kinds: "Of any of these kinds.",
    risks: "Of any of these risks.",
    patterns: "With a key that fits any of these, in which * is any text.",
  }),
  notes(exceptionSchema, {
    role: "The key of the role that is excepted. Give this or member.",
    member: "The id of the member who is excepted. Give this or role.",
    covers: "The resource; or, for a separation, all that may be held together.",
    reason: { ...NOT_BLANK, description: "Why it is allowed." },
    owner: { ...NOT_BLANK, description: "Who answers for it." },
    until: { pattern: z.regexes.date.source, description: "Its last day in UTC, such as 2027-03-31." },
  }),
  notes(withValue, { ...comparison, value: "The constant to compare with." }),
  notes(withRef, { ...comparison, ref: { ...attribute, description: "The attribute to compare with." } }),
  notes(withHours, { hours: "Holds when request.time, or else now, falls within these hours." }),
  notes(hoursSchema, {
    days: "The local days.",
    from: { pattern: FROM_TIME.source, description: "From this time, such as 09:00." },
    to: {
      pattern: TO_TIME.source,
      description: "Up to but not including this time. Before from, it wraps past midnight.",
    },
    timeZone: "A name such as Europe/Berlin.",
  }),
]);

function convert(schema: z.ZodType): JsonSchema {
  return z.toJSONSchema(schema, {
    // The newest draft that every editor reads.
    target: "draft-7",
    io: "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      if (Object.is(zodSchema, keySchema)) Object.assign(jsonSchema, KEY);
      if (Object.is(zodSchema, exceptionSchema)) jsonSchema.oneOf = [{ required: ["role"] }, { required: ["member"] }];
      if (!(zodSchema instanceof z.ZodObject)) return;
      // Fields share their zod schemas, so each is converted apart to take a note of its own.
      for (const [field, note] of Object.entries(NOTES.get(zodSchema.shape) ?? {})) {
        const { $schema, ...converted } = convert(zodSchema.shape[field]);
        const described = { ...converted, ...(typeof note === "string" ? { description: note } : note) };
        jsonSchema.properties = { ...jsonSchema.properties, [field]: described };
      }
    },
  });
}

function listOfTests(field: "all" | "any"): JsonSchema {
  const tests = { description: `Holds when ${field} of these hold.`, type: "array", items: WHEN, minItems: 1 } as const;
  return { type: "object", properties: { [field]: tests }, required: [field], additionalProperties: false };
}

/** The shape of the file, for editors. Whether its keys are distinct and refer to something is left to `parseMatrix`. */
export function buildJsonSchema(): JsonSchema {
  const { anyOf: comparisons = [] } = convert(z.union([withValue, withRef, withHours]));
  return structuredClone({
    title: "Rolegrid permission matrix",
    ...convert(matrixSchema),
    definitions: { when: { anyOf: [...comparisons, listOfTests("all"), listOfTests("any")] } },
  });
}
