import { kindOf } from "../matrix/lookup";
import type { Resource, Rule, Selector } from "../matrix/schema";
import { memoize } from "../memoize";

/** `*` stands for any text. Not a regular expression, which a pattern with many stars could make hang. */
function fitsPattern(key: string, pattern: string): boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined) return key === first;
  if (!key.startsWith(first) || !key.endsWith(last)) return false;
  let at = first.length;
  for (const part of rest) {
    const found = key.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return at <= key.length - last.length;
}

function fitsSelector(resource: Resource, { groups = [], kinds = [], risks = [], patterns = [] }: Selector): boolean {
  const fits = (list: readonly string[], value: string | undefined): boolean =>
    list.length === 0 || list.includes(value ?? "");
  return (
    groups.length + kinds.length + risks.length + patterns.length > 0 &&
    fits(groups, resource.group) &&
    fits(kinds, kindOf(resource)) &&
    fits(risks, resource.risk) &&
    (patterns.length === 0 || patterns.some((pattern) => fitsPattern(resource.key, pattern)))
  );
}

const listedBy = memoize((rule: Rule) => new Set("resources" in rule ? rule.resources : []));

/** Whether the rule lists the resource, or selects it. */
export function isCoveredBy(rule: Rule, resource: Resource): boolean {
  return (
    listedBy(rule).has(resource.key) ||
    ("select" in rule && rule.select !== undefined && fitsSelector(resource, rule.select))
  );
}
