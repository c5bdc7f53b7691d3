import { InputError, type Warning } from "../../input-error";
import { listOf, quote } from "../../text/words";
import { shareOf } from "../tables/columns";
import { isMemberHeading } from "../words/headings";
import { looksLikeEmail } from "../words/names";
import { verbOf } from "../words/verbs";
import { holdsGrants, type Leaf } from "./permission-tree";

const SAMPLE_LEAVES = 300;
const REMEDY = "List them as user,role lines, and load that file as members.";

function mayBePerson({ resource: { key, object, action = key }, path }: Leaf): boolean {
  if (path.some((step) => holdsGrants(String(step))) || (object !== undefined && !isMemberHeading(object)))
    return false;
  return !/[:/*]/.test(action) && !action.split(/[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})/u).some(verbOf);
}

/**
 * `admin: [ana, ben]` has the same shape as `admin: [read, write]`. Throws if the names are mostly email addresses, and
 * warns if none looks like a permission.
 */
export function checkForPeople(leaves: readonly Leaf[], warnings: Warning[]): void {
  const sample = leaves.slice(0, SAMPLE_LEAVES);
  const names = sample.map(({ resource }) => resource.action ?? resource.key);
  if (shareOf(names, looksLikeEmail) > 0.5)
    throw new InputError({ message: "This file lists people rather than permissions.", remedy: REMEDY });
  if (!sample.every(mayBePerson)) return;
  const examples = listOf([...new Set(names)].map(quote), "and", 3);
  warnings.push({
    message: `No name here says what may be done, but ${examples} became permissions. Are they people? ${REMEDY}`,
  });
}
