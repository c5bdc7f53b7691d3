import type { Access } from "../access/access";
import { DENY } from "../access/access-codes";
import { newUserRoles, reachedFrom } from "../access/hierarchy";
import { resolverOf } from "../access/resolver";
import { describeAccess } from "../access/sentences";
import { setAccess, setAccessAlone } from "../edits/set-access";
import { nameOf, riskRank } from "../matrix/lookup";
import type { Matrix, Resource, Role } from "../matrix/schema";
import { listOf } from "../text/words";
import type { CheckResult, LintCheck } from "./finding";
import { isForVisitors, isWrite, meaningOf } from "./meaning";

function publicRows(matrix: Matrix): { visitor: Role; resource: Resource; access: Access }[] {
  const visitor = matrix.roles.find((role) => role.anonymous);
  if (!visitor) return [];
  return matrix.resources
    .map((resource) => ({ visitor, resource, access: resolverOf(matrix).accessOf([visitor.key], resource) }))
    .filter(({ access }) => access !== "deny");
}

function tooPublic(matrix: Matrix, applies: (resource: Resource) => boolean): CheckResult[] {
  return publicRows(matrix)
    .filter(({ resource }) => applies(resource))
    .map(({ visitor, resource, access }) => {
      const cell = { role: visitor.key, resource: resource.key };
      return {
        ...cell,
        basis: access,
        message: `${nameOf(resource)} is ${describeAccess(matrix, access)} for ${nameOf(visitor)}, who is not signed in.`,
        fix: {
          label: `Deny it to ${nameOf(visitor)}`,
          edits: () => setAccessAlone(matrix, [{ ...cell, access: "deny" }]),
        },
      };
    });
}

const isHighRisk = ({ risk }: Resource): boolean => riskRank(risk) >= riskRank("high");

/** Signing up and signing in are writes that a visitor needs. Changing or deleting a session or a password is not. */
const isOpenWrite = (resource: Resource): boolean =>
  isWrite(resource) &&
  !(isForVisitors(resource) && ["create", "reset", "send", "submit"].includes(meaningOf(resource).verb ?? ""));

export const anonymousWrites: LintCheck = {
  name: "anonymous-writes",
  title: "A visitor can write",
  severity: "warning",
  explanation: "Anyone on the network can do this, and nothing will say who it was.",
  run: (matrix) => tooPublic(matrix, isOpenWrite),
};

export const anonymousHighRisk: LintCheck = {
  name: "anonymous-high-risk",
  title: "A visitor has something high-risk",
  severity: "warning",
  explanation: "Either the grant or the risk is wrong.",
  run: (matrix) => tooPublic(matrix, (resource) => isHighRisk(resource) && !isOpenWrite(resource)),
};

export const anonymousExceeds: LintCheck = {
  name: "anonymous-exceeds",
  title: "A visitor has more than someone signed in",
  severity: "warning",
  explanation:
    "Signing in does not bring the anonymous role along, so these people lose it; and a denial is pointless if signing out gets round it.",
  run(matrix) {
    const resolver = resolverOf(matrix);
    const defaults = newUserRoles(matrix.roles).map((key) => resolver.positionOf(key));
    // If there are default roles, a role that has no level and does not inherit from one is assumed to be held in
    // addition to them.
    const line = reachedFrom(defaults, resolver.hierarchy.children);
    const standsAlone = ({ key, level }: Role): boolean =>
      defaults.length === 0 || level !== undefined || line.has(resolver.positionOf(key));
    const rows = publicRows(matrix).filter(({ resource }) => !isForVisitors(resource));
    const signedIn = rows.length > 0 ? matrix.roles.filter((role) => !role.anonymous && standsAlone(role)) : [];
    return rows.flatMap(({ visitor, resource }) => {
      const row = resolver.rowOf(resource);
      const codeOf = (role: Role): number =>
        role.default ? resolver.unionAt(row, defaults) : (row[resolver.positionOf(role.key)] ?? DENY);
      const lacking = signedIn.filter((role) => !resolver.codes.covers(codeOf(role), codeOf(visitor)));
      if (lacking.length === 0) return [];
      const wanted = lacking.map(({ key }) => ({
        role: key,
        resource: resource.key,
        access: resolver.accessOf([key, visitor.key], resource),
      }));
      return {
        role: lacking[0]?.key,
        resource: resource.key,
        basis: wanted,
        message: `${nameOf(visitor)} has more of ${nameOf(resource)} than ${listOf(lacking.map(nameOf), "and", 5)}.`,
        fix: { label: "Give them the same", edits: () => setAccess(matrix, wanted) },
      };
    });
  },
};
