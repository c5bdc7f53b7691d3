import { isInForce } from "@rolegrid/shared/access/assignments";
import { heldOrInherited } from "@rolegrid/shared/access/hierarchy";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import type { Db } from "../../platform/db/connection";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/store";
import type { Caller } from "../permissions/caller";
import type { AccessReview, ReviewItem } from "./store";

/**
 * Returns a test of whether an item is the reviewer's own access: one of their role assignments, or a permission of a role
 * that they hold now or held when the review started, in any location.
 * A reviewer is the member whose email or id is their account's email.
 */
export function ownAccessTest(
  db: Db,
  stored: StoredMatrix,
  review: AccessReview,
  { email }: Caller,
): (item: ReviewItem) => boolean {
  const isOwnEmail = (text?: string): boolean => text?.toLowerCase() === email;
  const ownMembers = [review.createdAt, undefined]
    .flatMap((at) => findMembers(db, stored, { text: email, at }))
    .filter((member) => [member.id, member.email].some(isOwnEmail));
  const { matrix } = loadVersion(db, stored, review.version);
  const ownRoles = heldOrInherited(
    matrix.roles,
    ownMembers.flatMap(({ roles, scopedRoles = [] }) => [
      ...roles,
      ...scopedRoles.filter((held) => isInForce(held, review.createdAt)).map(({ role }) => role),
    ]),
  );
  return ({ kind, role, subject, detail }) =>
    kind === "cell"
      ? ownRoles.has(resolverOf(matrix).positionOf(role))
      : ownMembers.some(({ id }) => id === subject) || [subject, detail].some(isOwnEmail);
}
