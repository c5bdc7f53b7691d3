import { InputError, type Warning } from "../../input-error";
import { listOf, quote } from "../../text/words";
import { fractionOf } from "../tables/columns";
import { isMemberHeading } from "../vocabulary/headings";
import { looksLikeEmail } from "../vocabulary/names";
import { verbOf } from "../vocabulary/verbs";
import { isGrantField, type PermissionNode } from "./permission-tree";

const SAMPLE_SIZE = 300;
const REMEDY = "List them as user,role lines, and load that file as members.";

function mayBePerson({ resource: { key, object, action = key }, path }: PermissionNode): boolean {
  if (path.some((step) => isGrantField(String(step))) || (object !== undefined && !isMemberHeading(object)))
    return false;
  return !/[:/*]/.test(action) && !action.split(/[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})/u).some(verbOf);
}

/**
 * `admin: [ana, ben]` has the same shape as `admin: [read, write]`. Throws if the names are mostly email addresses, and
 * warns if none looks like a permission.
 */
export function checkForPeople(permissions: readonly PermissionNode[], warnings: Warning[]): void {
  const sample = permissions.slice(0, SAMPLE_SIZE);
  const names = sample.map(({ resource }) => resource.action ?? resource.key);
  if (fractionOf(names, looksLikeEmail) > 0.5)
    throw new InputError({ message: "This file lists people rather than permissions.", remedy: REMEDY });
  if (!sample.every(mayBePerson)) return;
  const examples = listOf([...new Set(names)].map(quote), "and", 3);
  warnings.push({
    message: `No name here says what may be done, but ${examples} became permissions. Are they people? ${REMEDY}`,
  });
}
