import { parseTime } from "@rolegrid/shared/access/hours";
import { type Location, locationKey } from "@rolegrid/shared/access/locations";
import { InputError, type Problem } from "@rolegrid/shared/input-error";
import { findByKey } from "@rolegrid/shared/matrix/lookup";
import type { Matrix, Scope } from "@rolegrid/shared/matrix/schema";
import { scopeChain } from "@rolegrid/shared/matrix/scopes";
import type { Member, MemberAssignment } from "@rolegrid/shared/members/member";
import { listOf, quote } from "@rolegrid/shared/text/words";

type Fault = Omit<Problem, "place">;

/** The chain of the innermost scope that the location names. */
function chainOf(matrix: Matrix, location: Location): Scope[] {
  return Object.keys(location)
    .map((key) => scopeChain(matrix, key))
    .reduce((longest, chain) => (chain.length > longest.length ? chain : longest), []);
}

/** Why the location does not exist in the matrix, or undefined if it does. */
export function locationFault(matrix: Matrix, location: Location): Fault | undefined {
  const { scopes = [] } = matrix;
  const keys = Object.keys(location);
  const unknown = keys.find((key) => !findByKey(scopes, key));
  if (unknown !== undefined)
    return {
      message: `The matrix has no scope ${quote(unknown)}.`,
      remedy:
        scopes.length > 0
          ? `Use ${listOf(
              scopes.map(({ key }) => quote(key)),
              "or",
            )}.`
          : "Add the scope to the matrix first.",
    };
  const chain = chainOf(matrix, location).map(({ key }) => key);
  const innermost = quote(chain.at(-1) ?? "");
  const missing = chain.find((key) => !keys.includes(key));
  if (missing !== undefined)
    return {
      message: `The scope ${innermost} is within ${quote(missing)}, which has no id here.`,
      remedy: `Give the id of ${quote(missing)} too.`,
    };
  const stray = keys.find((key) => !chain.includes(key));
  if (stray === undefined) return undefined;
  return {
    message: `The scope ${innermost} is not within ${quote(stray)}.`,
    remedy: "Make one assignment for each of them.",
  };
}

/** Undefined if it is not a time, or if its year in UTC does not have four digits. */
function inUtc(time: string): string | undefined {
  const text = parseTime(time)?.toJSON()?.replace(".000Z", "Z");
  return parseTime(text) && text;
}

/**
 * Checks assignments that a client sent, and returns them as they are stored. One that the member already has is
 * accepted even if the matrix lacks its scope, so that the rest of the member can still be edited.
 */
export function checkAssignments(
  given: readonly MemberAssignment[],
  matrix: Matrix,
  member: Member | undefined,
): MemberAssignment[] {
  const keyOf = (role: string, scope: Location): string => `${role}\n${locationKey(scope)}`;
  const held = new Map(member?.scopedRoles?.map(({ role, scope }) => [keyOf(role, scope), scope]));
  const problems: Problem[] = [];
  const assignments = given.map(({ role, scope, until: written }, at) => {
    const refuse = (field: string, fault: Fault): void => {
      problems.push({ place: `scopedRoles[${at}].${field}`, ...fault });
    };
    const storedScope = held.get(keyOf(role, scope));
    const fault = storedScope ? undefined : locationFault(matrix, scope);
    if (fault) refuse("scope", fault);
    const until = written === undefined ? undefined : inUtc(written);
    if (written !== undefined && until === undefined)
      refuse("until", { message: `${quote(written)} is not a time.`, remedy: "Write it like 2027-03-01T00:00:00Z." });
    if (written === undefined && Object.keys(scope).length === 0)
      refuse("scope", {
        message: "This assignment has neither a location nor an end.",
        remedy: 'Give it one. A role that is held everywhere and for good goes in "roles".',
      });
    const outermostFirst = Object.fromEntries(chainOf(matrix, scope).map(({ key }) => [key, scope[key] ?? ""]));
    return { role, scope: storedScope ?? outermostFirst, ...(until !== undefined && { until }) };
  });
  if (problems.length > 0) throw new InputError(problems);
  return assignments;
}
