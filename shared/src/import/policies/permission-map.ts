import { ensure, unique } from "../../collections";
import { entriesOf, fieldOf, type NamedValue, type ParsedData } from "../parsed-data";
import { fractionOf } from "../tables/columns";
import { looksLikeRole } from "../vocabulary/names";
import {
  asDenials,
  collectPermissions,
  isDenialField,
  isDescriptiveField,
  isDisabledBy,
  type PermissionNode,
  restrictionFields,
  withRestrictions,
} from "./permission-tree";

/** Applies a permission's other fields, such as `enabled`, `when` or `deny`, to the roles in its `roles` field. */
function withOtherFields(
  { key, value, path }: NamedValue,
  permissions: PermissionNode[],
  data: ParsedData,
  ignoredFields: Set<string>,
): PermissionNode[] {
  if (fieldOf(value, "roles") === undefined) return permissions;
  const fields = entriesOf(value).filter(([name]) => name !== "roles" && name !== "name" && !isDescriptiveField(name));
  if (fields.some(isDisabledBy)) return asDenials(permissions);
  const restrictions = restrictionFields(fields);
  const denials = fields.flatMap((field) => {
    const [name, inner] = field;
    if (isDenialField(name)) return asDenials(collectPermissions(inner, [...path, name], data, [key]));
    if (!restrictions.includes(field)) ignoredFields.add(name);
    return [];
  });
  return [...withRestrictions(permissions, restrictions), ...denials];
}

/**
 * Reads a map from permissions to roles, such as `{ "posts:read": [admin, editor] }`. Returns undefined for any other
 * shape.
 */
export function readPermissionMap(
  entries: readonly NamedValue[],
  data: ParsedData,
  ignoredFields: Set<string>,
): Map<string, PermissionNode[]> | undefined {
  const listed = entries.map(({ key, value, path }) =>
    collectPermissions(fieldOf(value, "roles") ?? value, path, data, [key]),
  );
  const permissions = listed.flat();
  const roleNames = unique(permissions.map(({ resource }) => resource.action ?? ""));
  const isKeyLike = (text: string): boolean => /\w[:./]\w/.test(text);
  const keys = entries.map(({ key }) => key);
  const isInverted =
    fractionOf(roleNames, looksLikeRole) > Math.max(0.3, fractionOf(keys, looksLikeRole)) ||
    entries.every(({ value }) => Array.isArray(fieldOf(value, "roles"))) ||
    (keys.every(isKeyLike) &&
      !roleNames.some(isKeyLike) &&
      !keys.some(looksLikeRole) &&
      !/^role/i.test(String(entries[0]?.path[0])));
  if (
    !isInverted ||
    keys.some(looksLikeRole) ||
    permissions.some(({ mark }) => mark.type === "conditional" && mark.text.includes('"'))
  )
    return undefined;
  const byRole = new Map<string, PermissionNode[]>();
  const adjusted = entries.flatMap((entry, at) => withOtherFields(entry, listed[at] ?? [], data, ignoredFields));
  for (const { resource, ...permission } of adjusted)
    if (resource.action)
      ensure(byRole, resource.action, () => []).push({ ...permission, resource: { key: resource.object ?? "" } });
  return byRole;
}
