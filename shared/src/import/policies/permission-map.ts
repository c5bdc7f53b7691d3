import { ensure, unique } from "../../collections";
import { shareOf } from "../tables/columns";
import { looksLikeRole } from "../words/names";
import {
  denying,
  holdsDenials,
  isRemark,
  type Leaf,
  leavesIn,
  limited,
  limitsIn,
  switchesOff,
} from "./permission-tree";
import { type Data, type Entry, entriesOf, fieldOf } from "./values";

/** Applies a permission's other fields, such as `enabled`, `when` or `deny`, to the roles in its `roles` field. */
function withOtherFields({ key, value, path }: Entry, leaves: Leaf[], data: Data, unread: Set<string>): Leaf[] {
  if (fieldOf(value, "roles") === undefined) return leaves;
  const fields = entriesOf(value).filter(([name]) => name !== "roles" && name !== "name" && !isRemark(name));
  if (fields.some(switchesOff)) return denying(leaves);
  const limits = limitsIn(fields);
  const denials = fields.flatMap((field) => {
    const [name, inner] = field;
    if (holdsDenials(name)) return denying(leavesIn(inner, [...path, name], data, [key]));
    if (!limits.includes(field)) unread.add(name);
    return [];
  });
  return [...limited(leaves, limits), ...denials];
}

/**
 * Reads a map from permissions to roles, such as `{ "posts:read": [admin, editor] }`. Returns undefined for any other
 * shape.
 */
export function readPermissionMap(
  entries: readonly Entry[],
  data: Data,
  unread: Set<string>,
): Map<string, Leaf[]> | undefined {
  const listed = entries.map(({ key, value, path }) => leavesIn(fieldOf(value, "roles") ?? value, path, data, [key]));
  const leaves = listed.flat();
  const holders = unique(leaves.map(({ resource }) => resource.action ?? ""));
  const isKeyLike = (text: string): boolean => /\w[:./]\w/.test(text);
  const keys = entries.map(({ key }) => key);
  const isTurned =
    shareOf(holders, looksLikeRole) > Math.max(0.3, shareOf(keys, looksLikeRole)) ||
    entries.every(({ value }) => Array.isArray(fieldOf(value, "roles"))) ||
    (keys.every(isKeyLike) &&
      !holders.some(isKeyLike) &&
      !keys.some(looksLikeRole) &&
      !/^role/i.test(String(entries[0]?.path[0])));
  if (
    !isTurned ||
    keys.some(looksLikeRole) ||
    leaves.some(({ mark }) => mark.type === "conditional" && mark.text.includes('"'))
  )
    return undefined;
  const byRole = new Map<string, Leaf[]>();
  const settled = entries.flatMap((entry, at) => withOtherFields(entry, listed[at] ?? [], data, unread));
  for (const { resource, ...leaf } of settled)
    if (resource.action)
      ensure(byRole, resource.action, () => []).push({ ...leaf, resource: { key: resource.object ?? "" } });
  return byRole;
}
