import { unique } from "../collections";
import type { Condition } from "../matrix/schema";
import type { AttributeTest, When } from "../matrix/when";
import { attributeOf, type Facts, scalarOf, whenHolds } from "./conditions";
import { parseTime } from "./hours";

type Operand = [name: string, value: unknown];

function typeOf(value: unknown): string {
  const scalar = scalarOf(value);
  if (scalar !== undefined) return typeof scalar === "bigint" ? "a number" : `a ${typeof scalar}`;
  if (value === undefined) return "missing";
  if (value === null || typeof value === "number") return String(value);
  return Array.isArray(value) ? "a list" : "an object";
}

function comparisonProblems(test: AttributeTest, facts: Facts): string[] {
  const attribute: Operand = [test.attr, attributeOf(facts, test.attr)];
  const other: Operand =
    "ref" in test ? [test.ref, attributeOf(facts, test.ref)] : ["the condition's value", test.value];
  const is = ([name, value]: Operand): string => `${name} is ${typeOf(value)}`;
  const absent = [attribute, other].filter(([, value]) => value === undefined || value === null);
  if (absent.length > 0) return absent.map(is);

  const isSearch = test.op === "in" || test.op === "contains";
  const [one, many] = test.op === "contains" ? [other, attribute] : [attribute, other];
  const items: unknown = isSearch ? many[1] : [many[1]];
  if (!Array.isArray(items)) return [`${is(many)}, not a list`];
  const [value, type] = [scalarOf(one[1]), typeOf(one[1])];
  const isUsable = isSearch || test.op === "eq" || test.op === "ne" ? value !== undefined : type === "a number";
  if (items.length > 0 && !(isUsable && items.some((item) => typeOf(item) === type)))
    return [`${is(one)} and ${isSearch ? `${many[0]} holds ${typeOf(items[0])}` : is(many)}`];
  const areEmpty = "ref" in test && value === "" && items.some((item) => scalarOf(item) === "");
  return areEmpty ? [`${one[0]} is empty`] : [];
}

function problemsOf(when: When, facts: Facts): string[] {
  if (whenHolds(when, facts)) return [];
  if ("all" in when || "any" in when)
    return ("all" in when ? when.all : when.any).flatMap((part) => problemsOf(part, facts));
  if ("attr" in when) return comparisonProblems(when, facts);
  const time = attributeOf(facts, "request.time");
  return time === undefined || parseTime(time) ? [] : ["request.time is not ISO text with an offset"];
}

/**
 * Explains why a condition could not be evaluated, such as "record.ownerId is missing". Returns undefined if it could
 * be, whatever the result. It never quotes a value, because explanations end up in logs.
 */
export function diagnose({ when }: Condition, facts: Facts): string | undefined {
  return (when && unique(problemsOf(when, facts)).join("; ")) || undefined;
}
