import { ensure } from "../../collections";
import { InputError, type Warning } from "../../input-error";
import { enforceLimit } from "../../matrix/limits";
import type { Path } from "../../matrix/validate";
import { listOf, quote } from "../../text/words";
import type { NewResource } from "../matrix-builder";
import { entriesOf, type ParsedData } from "../parsed-data";
import { isDenialField } from "./permission-tree";
import type { Policy } from "./policy";

/**
 * Throws if the object has a field such as `deny`. Call it where such a field would be ignored, which would grant too
 * much.
 */
export function refuseDenialsIn(value: unknown, path: Path, data: ParsedData): void {
  const [name] =
    entriesOf(value).find(
      ([field, inner]) => isDenialField(field) && typeof inner === "object" && Object.keys(inner ?? {}).length > 0,
    ) ?? [];
  if (name === undefined) return;
  throw new InputError({
    place: data.locate([...path, name]),
    message: `The field ${quote(name)} may hold denials, which cannot be read here.`,
    remedy: "Put each denial under its role, as deny: [key], or remove the field.",
  });
}

/** Maps each key prefix to the resources under it: `posts` to `posts:edit`, for example. */
function resourcesByPrefix({ rules }: Policy): Map<string, NewResource[]> {
  const byPrefix = new Map<string, NewResource[]>();
  for (const resource of new Map(rules.map((rule) => [rule.resource.key, rule.resource])).values())
    for (const { index } of resource.key.matchAll(/:/g))
      ensure(byPrefix, resource.key.slice(0, index), () => []).push(resource);
  return byPrefix;
}

/**
 * Extends a denial of `posts` to `posts:edit` and the like. `posts: false` leaves alone an action that the role has its
 * own rule for; an entry in a deny list overrides that too.
 */
export function withWholeObjectsDenied(policy: Policy, warnings: Warning[]): Policy {
  const denials = policy.rules.filter(({ mark }) => mark.type === "no");
  if (denials.length === 0) return policy;
  const byPrefix = resourcesByPrefix(policy);
  const stated = new Set(policy.rules.map(({ role, resource }) => `${role}\n${resource.key}`));
  const objects = new Set<string>();
  let size = 0;
  const added = denials.flatMap((rule) => {
    const covered = (byPrefix.get(rule.resource.key) ?? []).filter(
      ({ key }) => rule.overridesGrants || !stated.has(`${rule.role}\n${key}`),
    );
    size += covered.length;
    enforceLimit("cells", size);
    if (covered.length > 0) objects.add(quote(rule.resource.key));
    return covered.map((resource) => ({ ...rule, resource }));
  });
  if (objects.size > 0)
    warnings.push({ message: `A denial of ${listOf([...objects], "or", 10)} was applied to its actions too.` });
  return { ...policy, rules: [...policy.rules, ...added] };
}
