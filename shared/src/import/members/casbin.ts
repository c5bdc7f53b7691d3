import { unique } from "../../collections";
import { InputError, type Warning } from "../../input-error";
import type { Scope } from "../../matrix/schema";
import { listOf, quote } from "../../text/words";
import { DOMAIN_SCOPE, isDomainLink, splitLinks } from "../policies/casbin-domains";
import { casbinLines } from "../policies/casbin-lines";
import { scopeIdProblem } from "./assignment-reader";
import type { MemberCollector } from "./member-collector";
import { missingScopeRemedy } from "./unknown-scopes";

/** A domain is one id, so it can only be a scope that is within no other. */
function scopeOfDomains(scopes: readonly Scope[], place: string): string {
  const outermost = unique(scopes.flatMap(({ key, within }) => (within === undefined ? key : [])));
  const key = outermost.length === 1 ? outermost[0] : outermost.find((other) => other === DOMAIN_SCOPE);
  if (key !== undefined) return key;
  const message = "This policy gives roles per domain, but the matrix has no such scope.";
  throw new InputError({ place, message, ...missingScopeRemedy(DOMAIN_SCOPE) });
}

/** Adds the people of a policy's `g, user, role, domain` lines. Returns false if it has no such lines. */
export function addCasbinMembers(text: string, collector: MemberCollector, warnings: Warning[]): boolean {
  const lines = casbinLines(text);
  const first = lines.find(isDomainLink);
  if (!first) return false;
  const key = scopeOfDomains(collector.scopes, `line ${first.line}`);
  const { people, roles } = splitLinks(lines);
  for (const { line, values } of people) {
    const [id = "", role = "", domain = ""] = values;
    const problem = scopeIdProblem(domain, key);
    if (problem)
      collector.problems.push({ ...problem, place: `line ${line}`, remedy: "Name one domain on each line." });
    collector.add({ id, roles: [role] }, () => `line ${line}`, { scope: { [key]: domain } });
  }
  const skipped = unique(roles.map(({ values }) => quote(values[0] ?? "")));
  if (skipped.length > 0)
    warnings.push({ message: `These were taken for roles, and are not members: ${listOf(skipped, "and", 10)}.` });
  return true;
}
