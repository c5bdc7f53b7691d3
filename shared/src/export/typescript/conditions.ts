import helpersTemplate from "../../../exported-code/parts/condition-helpers.ts?raw";
import { describeCondition } from "../../access/sentences";
import type { Condition } from "../../matrix/schema";
import { canonicalWhen, type When } from "../../matrix/when";
import { oneLine } from "../../text/words";
import { block, literal, property } from "../source-code";
import { regionOf } from "../template";

const FACTS = ["user", "record", "request", "conditions"];
/** The regions of condition-helpers.ts. */
const HELPERS = [
  "field",
  "unlessEmpty",
  "equal",
  "differ",
  "asNumber",
  "includes",
  "comparisonProblems",
  "instantOf",
  "withinHours",
] as const;
const SIGNS = { lt: "<", lte: "<=", gt: ">", gte: ">=" };

/** The names of the facts and helper functions that a piece of generated code uses. */
type Used = Set<string>;

function call(used: Used, helper: (typeof HELPERS)[number], ...values: string[]): string {
  used.add(helper);
  return `${helper}(${values.join(", ")})`;
}

function read(used: Used, path: string): string {
  const [fact = "", ...names] = path.split(".");
  used.add(fact);
  return names.reduce((holder, name) => call(used, "field", holder, literal(name)), fact);
}

function expression(when: When, used: Used, nested = false): string {
  if ("all" in when || "any" in when) {
    const [parts, joiner] = "all" in when ? [when.all, " && "] : [when.any, " || "];
    const code = parts.map((part) => expression(part, used, nested || parts.length > 1)).join(joiner);
    return nested && parts.length > 1 ? `(${code})` : code;
  }
  if ("hours" in when) return call(used, "withinHours", read(used, "request.time"), literal(when.hours));
  const [left, right] = [read(used, when.attr), "ref" in when ? read(used, when.ref) : literal(when.value)];
  if (when.op === "lt" || when.op === "lte" || when.op === "gt" || when.op === "gte") {
    const isNumber = "value" in when && typeof when.value === "number";
    return `${call(used, "asNumber", left)} ${SIGNS[when.op]} ${isNumber ? right : call(used, "asNumber", right)}`;
  }
  if (when.op === "ne") return call(used, "differ", left, right);
  const [place, sought] = when.op === "in" ? [right, left] : [left, right];
  const value = "ref" in when ? call(used, "unlessEmpty", sought) : sought;
  return call(used, when.op === "eq" ? "equal" : "includes", place, value);
}

/** Writes the code that lists a condition's missing and wrongly typed values, for explain(). */
function problems(when: When, used: Used, nested = false): string {
  if ("all" in when || "any" in when) {
    const parts = ("all" in when ? when.all : when.any).map((part) => `...${problems(part, used, true)}`);
    // If one alternative holds, the problems of the others are not reported.
    return nested && "any" in when
      ? `(${expression(when, used)} ? [] : [${parts.join(", ")}])`
      : `[${parts.join(", ")}]`;
  }
  if ("hours" in when) return `timeProblems(${read(used, "request.time")})`;
  const side = (path: string): string => `[${literal(path)}, ${read(used, path)}]`;
  const other = "ref" in when ? [side(when.ref), "true"] : [`["the condition's value", ${literal(when.value)}]`];
  return call(used, "comparisonProblems", side(when.attr), literal(when.op), ...other);
}

/** Writes a test function and an explanation function for each condition, and the helpers that they call. */
export function conditionsCode(
  conditions: readonly Condition[],
): Record<"conditions" | "problems" | "helpers", string> {
  // The code for scoped roles calls these two, whatever the conditions are.
  const needed: Used = new Set(["field", "instantOf"]);
  const functionOf = (write: (used: Used) => string): string => {
    const used: Used = new Set();
    const body = write(used);
    for (const name of used) needed.add(name);
    return `({ ${FACTS.filter((fact) => used.has(fact)).join(", ")} }) => ${body}`;
  };
  const tests = conditions.map((condition) => {
    const { key, when } = condition;
    const test = functionOf((used) =>
      when
        ? expression(canonicalWhen(when), used)
        : `${call(used.add("conditions"), "field", "conditions", literal(key))} === true`,
    );
    return `// ${oneLine(describeCondition(condition)).replaceAll("<", "\\u003c")}\n${property(key, test)}`;
  });
  const diagnoses = conditions.map(({ key, when }) =>
    property(key, when ? functionOf((used) => problems(canonicalWhen(when), used)) : "() => []"),
  );
  return {
    conditions: `const CONDITIONS: Record<Condition, Test> = ${block("{}", tests)};`,
    problems: `const PROBLEMS: Record<Condition, (facts: Facts) => string[]> = ${block("{}", diagnoses)};`,
    helpers: HELPERS.filter((name) => needed.has(name))
      .map((name) => regionOf(helpersTemplate, name))
      .join("\n\n"),
  };
}
