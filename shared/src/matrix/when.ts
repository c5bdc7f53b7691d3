import { z } from "zod";
import { LIMITS } from "./limits";

export const OPERATORS = ["eq", "ne", "lt", "lte", "gt", "gte", "in", "contains"] as const;
export const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;

const fault = (error: string, remedy: string): { error: string; params: { remedy: string } } => ({
  error,
  params: { remedy },
});

const FROM_TIME = /^([01]\d|2[0-3]):[0-5]\d$/;
const TO_TIME = /^(([01]\d|2[0-3]):[0-5]\d|24:00)$/;

const attribute = z
  .string()
  .refine(
    (path) => /^(user|record|request)(\.[^.\s\p{Cc}\p{Cs}]+)+$/u.test(path),
    fault("This is not an attribute.", 'Write a dotted path under user, record or request, such as "record.ownerId".'),
  )
  // Looser than the pattern above, whose Unicode classes not every JSON Schema validator supports.
  .meta({
    pattern: "^(user|record|request)(\\.[^.\\s]+)+$",
    examples: ["record.ownerId", "user.id", "request.country"],
  });

const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);

const clock = (pattern: RegExp): z.ZodString =>
  z
    .string()
    .refine((time) => pattern.test(time), fault("This is not a time of day.", 'Write it like "09:00" or "17:30".'))
    .meta({ pattern: pattern.source });

function isTimeZone(timeZone: string): boolean {
  try {
    // Offsets such as +01:00 are refused: only newer JavaScript engines accept them, so an export would behave
    // differently on each.
    return !/^[+\-−]/.test(timeZone) && Boolean(new Intl.DateTimeFormat("en-US", { timeZone }));
  } catch {
    return false;
  }
}

const comparison = {
  attr: attribute.describe("A dotted path under user, record or request."),
  op: z
    .enum(OPERATORS)
    .describe(
      "in looks for the attribute in a list, and contains looks in the attribute's list. With a missing side, or two types, every comparison is false.",
    ),
};
export const withValue = z.strictObject({
  ...comparison,
  value: z.union([scalar, z.array(scalar)]).describe("The constant to compare with."),
});
export const withRef = z.strictObject({ ...comparison, ref: attribute.describe("The attribute to compare with.") });
export const withHours = z.strictObject({
  hours: z
    .strictObject({
      days: z.array(z.enum(DAYS)).min(1).describe("The local days."),
      from: clock(FROM_TIME).describe("From this time, such as 09:00."),
      to: clock(TO_TIME).describe("Up to but not including this time. Before from, it wraps past midnight."),
      timeZone: z
        .string()
        .refine(isTimeZone, fault("This is not a time zone.", 'Use a name such as "Europe/Berlin".'))
        .describe("A name such as Europe/Berlin."),
    })
    .describe("Holds when request.time, or else now, falls within these hours."),
});

export type Operator = (typeof OPERATORS)[number];
export type Scalar = z.output<typeof scalar>;
export type AttributeTest = z.output<typeof withValue | typeof withRef>;
export type Hours = z.output<typeof withHours>["hours"];
export type When = AttributeTest | { hours: Hours } | { all: When[] } | { any: When[] };

const tooDeep = z.custom<When>(
  () => false,
  fault(`This is over the limit of conditions nested ${LIMITS.conditionDepth} deep.`, "Flatten it."),
);

function formsAt(depth: number): [string, z.ZodType<When>][] {
  const parts = depth < LIMITS.conditionDepth ? z.array(whenAt(depth + 1)).min(1) : undefined;
  return [
    ["all", parts ? z.strictObject({ all: parts }) : tooDeep],
    ["any", parts ? z.strictObject({ any: parts }) : tooDeep],
    ["hours", withHours],
    ["ref", withRef],
  ];
}

/**
 * Chooses the schema by a distinguishing field, because a plain union would report the errors of every alternative at
 * once.
 */
function whenAt(depth: number): z.ZodType<When> {
  let forms: ReturnType<typeof formsAt> | undefined;
  return z.unknown().transform((input, context) => {
    // Built lazily, because building the schemas for every depth would slow down each start.
    forms ??= formsAt(depth);
    const form = forms.find(([field]) => typeof input === "object" && input !== null && field in input);
    const result = (form?.[1] ?? withValue).safeParse(input, { reportInput: true });
    if (result.success) return result.data;
    context.issues.push(...(result.error.issues as z.core.$ZodRawIssue[]));
    return z.NEVER;
  });
}

/** Where the JSON Schema defines a test. It needs a reference, because tests nest. */
export const WHEN_REF = { $ref: "#/definitions/when" };

export const whenSchema = whenAt(0).meta({ allOf: [WHEN_REF] });

/** The same test with its fields in one fixed order, so that equal tests give equal JSON. */
export function canonicalWhen(when: When): When {
  if ("all" in when) return { all: when.all.map(canonicalWhen) };
  if ("any" in when) return { any: when.any.map(canonicalWhen) };
  if ("hours" in when) {
    const { days, from, to, timeZone } = when.hours;
    return { hours: { days: DAYS.filter((day) => days.includes(day)), from, to, timeZone } };
  }
  const { attr, op } = when;
  return "ref" in when ? { attr, op, ref: when.ref } : { attr, op, value: when.value };
}
