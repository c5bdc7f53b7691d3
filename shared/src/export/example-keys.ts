import { kindOf } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";

export const isConditional = ({ cells }: Resource): boolean => Object.values(cells).some(Array.isArray);

/** Picks keys for usage examples: a permission without conditions, one that tests a record, and a role. */
export function exampleKeysOf({ roles, resources }: Matrix): { plain: string; onRecord: string; role: string } {
  const data = resources.filter((resource) => kindOf(resource) === "data");
  const rows = data.length > 0 ? data : resources;
  const conditional = rows.filter(isConditional);
  const plain = rows.find((row) => !isConditional(row)) ?? rows[0];
  const onRecord = conditional.find(({ key }) => /update|edit|delete/i.test(key)) ?? conditional[0] ?? rows.at(-1);
  const role = roles.find(({ key }) => /^admin/i.test(key)) ?? roles.at(-1);
  return { plain: plain?.key ?? "permission", onRecord: onRecord?.key ?? "permission", role: role?.key ?? "role" };
}
