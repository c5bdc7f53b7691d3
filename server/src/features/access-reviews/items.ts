import { heldOrInherited, heldRole } from "@rolegrid/shared/access/hierarchy";
import { holdingsOf } from "@rolegrid/shared/access/holdings";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { InputError } from "@rolegrid/shared/input-error";
import { nameOf, riskRank } from "@rolegrid/shared/matrix/lookup";
import type { Matrix, Risk } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";
import { formatNumber } from "@rolegrid/shared/text/words";
import type { accessReviews, reviewItems } from "../../platform/db/schema";
import type { Verdict } from "./verdicts";

export type StoredItem = typeof reviewItems.$inferSelect;
export type Item = StoredItem & Verdict;
export type Scope = (typeof accessReviews.$inferSelect)["scope"];
type NewItem = Omit<StoredItem, "id" | "reviewId">;

const MOST_ITEMS = 100_000;

/** For each role: its own risk, or that of the riskiest thing that it has, whichever is higher. */
const risksOf = memoize((matrix: Matrix): (Risk | undefined)[] =>
  holdingsOf(matrix).map((held, at) =>
    [...held.keys()].reduce(
      (highest, { risk }) => (riskRank(risk) > riskRank(highest) ? risk : highest),
      matrix.roles[at]?.risk,
    ),
  ),
);

/** For a chosen role, all that it has and all who hold it; for a chosen member, all their roles. Riskiest first. */
export function itemsFor(matrix: Matrix, members: readonly Member[], scope: Scope): NewItem[] {
  const resolver = resolverOf(matrix);
  const positions = new Set(scope.roles.map((key) => resolver.positionOf(key)).filter((at) => matrix.roles[at]));
  const chosen = new Set(scope.members);
  const cells = [...matrix.roles.entries()]
    .filter(([at]) => positions.has(at))
    .flatMap(([at, role]) =>
      [...(holdingsOf(matrix)[at] ?? [])].map(
        ([resource, code]): NewItem => ({
          kind: "cell",
          role: role.key,
          roleName: nameOf(role),
          subject: resource.key,
          subjectName: nameOf(resource),
          detail: describeAccess(matrix, resolver.codes.access(code)),
          risk: resource.risk ?? null,
        }),
      ),
    );
  const assignments = members.flatMap(({ id, name, email, roles }) =>
    roles
      .filter((key) => chosen.has(id) || positions.has(resolver.positionOf(key)))
      .map(
        (key): NewItem => ({
          kind: "assignment",
          role: key,
          roleName: nameOf(heldRole(matrix.roles, key) ?? { key }),
          subject: id,
          subjectName: name ?? id,
          detail: email ?? "",
          risk: risksOf(matrix)[resolver.positionOf(key)] ?? null,
        }),
      ),
  );
  const size = cells.length + assignments.length;
  if (size > MOST_ITEMS)
    throw new InputError({
      message: `This review would have ${formatNumber(size)} items, and the limit is ${formatNumber(MOST_ITEMS)}.`,
      remedy: "Choose fewer roles.",
    });
  return [...cells, ...assignments].sort((a, b) => riskRank(b.risk ?? undefined) - riskRank(a.risk ?? undefined));
}

/** An account is the member who has its email address, as address or as id. Its own access is its roles, and what they have. */
export function ownItemTest(
  matrix: Matrix,
  themselves: readonly Member[],
  email: string,
): (item: StoredItem) => boolean {
  const held = heldOrInherited(
    matrix.roles,
    themselves.flatMap(({ roles }) => roles),
  );
  return ({ kind, role, subject, detail }) =>
    kind === "cell"
      ? held.has(resolverOf(matrix).positionOf(role))
      : themselves.some(({ id }) => id === subject) || [subject, detail].some((text) => text.toLowerCase() === email);
}
