import { ensure } from "../../collections";
import { InputError, type Warning } from "../../input-error";
import { enforceLimit } from "../../matrix/limits";
import type { Path } from "../../matrix/validate";
import { listOf, quote } from "../../text/words";
import type { NewResource } from "../builder";
import { holdsDenials } from "./permission-tree";
import type { Policy } from "./policy";
import { type Data, entriesOf } from "./values";

/** For an object whose grants are read and whose other fields are not. */
export function refuseDenialsIn(value: unknown, path: Path, data: Data): void {
  const [name] =
    entriesOf(value).find(
      ([field, inner]) => holdsDenials(field) && typeof inner === "object" && Object.keys(inner ?? {}).length > 0,
    ) ?? [];
  if (name === undefined) return;
  throw new InputError({
    place: data.locate([...path, name]),
    message: `The field ${quote(name)} may hold denials, which cannot be read here.`,
    remedy: "Put each denial under its role, as deny: [key], or remove the field.",
  });
}

/** The resources under each key: `posts:edit` is under `posts`. */
function finerResources({ rules }: Policy): Map<string, NewResource[]> {
  const finer = new Map<string, NewResource[]>();
  for (const resource of new Map(rules.map((rule) => [rule.resource.key, rule.resource])).values())
    for (const { index } of resource.key.matchAll(/:/g))
      ensure(finer, resource.key.slice(0, index), () => []).push(resource);
  return finer;
}

/** Denying an object denies its actions. A plain no, unlike a list of denials, gives way to the role's own yes. */
export function withWholeObjectsDenied(policy: Policy, warnings: Warning[]): Policy {
  const denials = policy.rules.filter(({ mark }) => mark.type === "no");
  if (denials.length === 0) return policy;
  const finer = finerResources(policy);
  const stated = new Set(policy.rules.map(({ role, resource }) => `${role}\n${resource.key}`));
  const objects = new Set<string>();
  let size = 0;
  const added = denials.flatMap((rule) => {
    const covered = (finer.get(rule.resource.key) ?? []).filter(
      ({ key }) => rule.overrules || !stated.has(`${rule.role}\n${key}`),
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
