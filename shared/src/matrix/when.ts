import { z } from "zod";
import { LIMITS } from "./limits";

export const OPERATORS = ["eq", "ne", "lt", "lte", "gt", "gte", "in", "contains"] as const;
export const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;

export type Operator = (typeof OPERATORS)[number];
type Day = (typeof DAYS)[number];
export type Scalar = string | number | boolean | null;
export type AttributeTest =
  { attr: string; op: Operator; value: Scalar | Scalar[] } | { attr: string; op: Operator; ref: string };
export type Hours = { days: Day[]; from: string; to: string; timeZone: string };
export type When = AttributeTest | { hours: Hours } | { all: When[] } | { any: When[] };

const fault = (error: string, remedy: string): { error: string; params: { remedy: string } } => ({
  error,
  params: { remedy },
});

export const FROM_TIME = /^([01]\d|2[0-3]):[0-5]\d$/;
export const TO_TIME = /^(([01]\d|2[0-3]):[0-5]\d|24:00)$/;

const attribute = z
  .string()
  .refine(
    (path) => /^(user|record|request)(\.[^.\s\p{Cc}\p{Cs}]+)+$/u.test(path),
    fault("This is not an attribute.", 'Write a dotted path under user, record or request, such as "record.ownerId".'),
  );

const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);

const clock = (pattern: RegExp): z.ZodString =>
  z
    .string()
    .refine((time) => pattern.test(time), fault("This is not a time of day.", 'Write it like "09:00" or "17:30".'));

function isTimeZone(timeZone: string): boolean {
  try {
    // Newer engines accept offsets and older ones throw, so an export would answer differently on each.
    return !/^[+\-−]/.test(timeZone) && Boolean(new Intl.DateTimeFormat("en-US", { timeZone }));
  } catch {
    return false;
  }
}

const op = z.enum(OPERATORS);
export const withValue = z.strictObject({ attr: attribute, op, value: z.union([scalar, z.array(scalar)]) });
export const withRef = z.strictObject({ attr: attribute, op, ref: attribute });
export const hoursSchema = z.strictObject({
  days: z.array(z.enum(DAYS)).min(1),
  from: clock(FROM_TIME),
  to: clock(TO_TIME),
  timeZone: z.string().refine(isTimeZone, fault("This is not a time zone.", 'Use a name such as "Europe/Berlin".')),
});
export const withHours = z.strictObject({ hours: hoursSchema });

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

/** Picks the form by its telling field, because a plain union would report every form's complaints at once. */
function whenAt(depth: number): z.ZodType<When> {
  let forms: ReturnType<typeof formsAt> | undefined;
  return z.unknown().transform((input, context) => {
    // On first use: building every depth would slow each start.
    forms ??= formsAt(depth);
    const form = forms.find(([field]) => typeof input === "object" && input !== null && field in input);
    const result = (form?.[1] ?? withValue).safeParse(input, { reportInput: true });
    if (result.success) return result.data;
    context.issues.push(...(result.error.issues as z.core.$ZodRawIssue[]));
    return z.NEVER;
  });
}

export const whenSchema = whenAt(0);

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
