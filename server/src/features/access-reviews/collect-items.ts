import { isInForce } from "@rolegrid/shared/access/assignments";
import { heldRole } from "@rolegrid/shared/access/hierarchy";
import { holdingsOf } from "@rolegrid/shared/access/holdings";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { InputError } from "@rolegrid/shared/input-error";
import { nameOf, riskRank } from "@rolegrid/shared/matrix/lookup";
import type { Matrix, Risk } from "@rolegrid/shared/matrix/schema";
import type { Member, MemberAssignment } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";
import { formatNumber } from "@rolegrid/shared/text/words";
import type { AccessReview, NewReviewItem } from "./store";

export type ReviewScope = AccessReview["scope"];

const MAX_ITEMS = 100_000;

/** For each role, the higher of its own risk and the risk of its riskiest permission. */
const risksOf = memoize((matrix: Matrix): (Risk | undefined)[] =>
  holdingsOf(matrix).map((held, at) =>
    [...held.keys()].reduce(
      (highest, { risk }) => (riskRank(risk) > riskRank(highest) ? risk : highest),
      matrix.roles[at]?.risk,
    ),
  ),
);

/**
 * The items of a new review, riskiest first: each chosen role's permissions and holders, and each chosen member's roles.
 * A role that is held in several locations gives an item for each. An assignment that has ended gives none.
 */
export function collectItems(matrix: Matrix, members: readonly Member[], scope: ReviewScope): NewReviewItem[] {
  const resolver = resolverOf(matrix);
  const positions = new Set(scope.roles.map((key) => resolver.positionOf(key)).filter((at) => matrix.roles[at]));
  const now = Date.now();
  const chosen = new Set(scope.members);
  const cells = [...matrix.roles.entries()]
    .filter(([at]) => positions.has(at))
    .flatMap(([at, role]) =>
      [...(holdingsOf(matrix)[at] ?? [])].map(
        ([resource, code]): NewReviewItem => ({
          kind: "cell",
          role: role.key,
          roleName: nameOf(role),
          subject: resource.key,
          subjectName: nameOf(resource),
          detail: describeAccess(matrix, resolver.codes.access(code)),
          risk: resource.risk ?? null,
          scope: null,
          until: null,
        }),
      ),
    );
  const assignments = members.flatMap(({ id, name, email, roles, scopedRoles = [] }) =>
    [...roles.map((role): MemberAssignment => ({ role, scope: {} })), ...scopedRoles]
      .filter((assignment) => isInForce(assignment, now))
      .filter(({ role: key }) => chosen.has(id) || positions.has(resolver.positionOf(key)))
      .map(
        ({ role: key, scope: location, until = null }): NewReviewItem => ({
          kind: "assignment",
          role: key,
          roleName: nameOf(heldRole(matrix.roles, key) ?? { key }),
          subject: id,
          subjectName: name ?? id,
          detail: email ?? "",
          risk: risksOf(matrix)[resolver.positionOf(key)] ?? null,
          scope: Object.keys(location).length > 0 ? location : null,
          until,
        }),
      ),
  );
  const size = cells.length + assignments.length;
  if (size > MAX_ITEMS)
    throw new InputError({
      message: `This review would have ${formatNumber(size)} items, and the limit is ${formatNumber(MAX_ITEMS)}.`,
      remedy: "Choose fewer roles.",
    });
  return [...cells, ...assignments].sort((a, b) => riskRank(b.risk ?? undefined) - riskRank(a.risk ?? undefined));
}
