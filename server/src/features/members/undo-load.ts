import { groupBy } from "@rolegrid/shared/collections";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import type { Member } from "@rolegrid/shared/members/member";
import { and, eq, gte, lte, or } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { members, roleSets } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/matrices";
import type { Load } from "./loads";
import { countMembers } from "./members";
import { isPseudonym } from "./pseudonym";
import { completeRevisions } from "./revisions";
import { countChanges, isSameState, type MemberChange } from "./save-members";

interface UndoPlan {
  changes: MemberChange[];
  /** Left alone, because they were changed again after the load: from how they are now, to how they were before it. */
  skipped: MemberChange[];
}

/** One state of a member, from one revision until another. */
interface Span {
  member: Member;
  since: number;
  until?: number;
}

/** Every span that began or ended in this revision or later, oldest first. A load that is under way is left out. */
function spansFrom(db: Db, stored: StoredMatrix, revision: number): Span[] {
  const newest = completeRevisions(db, stored).at(-1) ?? 0;
  const { memberId: id, name, email, since, until } = members;
  return db
    .select({ id, name, email, roles: roleSets.roles, since, until })
    .from(members)
    .innerJoin(roleSets, eq(roleSets.id, members.roleSetId))
    .where(and(eq(members.matrixId, stored.id), lte(since, newest), or(gte(since, revision), gte(until, revision))))
    .orderBy(members.id)
    .all()
    .map((row) => ({
      member: { id: row.id, name: row.name ?? undefined, email: row.email ?? undefined, roles: row.roles },
      since: row.since,
      until: row.until !== null && row.until <= newest ? row.until : undefined,
    }));
}

/** Puts back each member whom the load changed, unless someone has changed that member again since. */
export function planUndo(db: Db, stored: StoredMatrix, { revision }: Load, loads: readonly Load[]): UndoPlan {
  const plan: UndoPlan = { changes: [], skipped: [] };
  if (revision === undefined) return plan;
  const undos = new Set(loads.filter(({ kind }) => kind === "undo").map((undo) => undo.revision));

  for (const [id, spans] of groupBy(spansFrom(db, stored, revision), ({ member }) => member.id)) {
    // Someone who was erased never comes back.
    if (isPseudonym(id)) continue;
    const beforeLoad = spans.find(({ until }) => until === revision)?.member;
    const afterLoad = spans.find(({ since }) => since === revision)?.member;
    const current = spans.find(({ until }) => until === undefined)?.member;
    if ((!beforeLoad && !afterLoad) || isSameState(current, beforeLoad)) continue;
    // An edit that arrives at what the load had left is still someone's decision. An undo that does so is not.
    const lastChange = spans.at(-1)?.until ?? spans.at(-1)?.since;
    const isAsLoaded = lastChange === revision || (undos.has(lastChange) && isSameState(current, afterLoad));
    (isAsLoaded ? plan.changes : plan.skipped).push({ before: current, after: beforeLoad });
  }
  const { added, removed } = countChanges(plan.changes);
  enforceLimit("members", countMembers(db, stored) + added - removed);
  return plan;
}
