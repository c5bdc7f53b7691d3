import { ensure, unique } from "@rolegrid/shared/collections";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { setAccessAlone } from "@rolegrid/shared/edits/set-access";
import { InputError } from "@rolegrid/shared/input-error";
import { findByKey } from "@rolegrid/shared/matrix/lookup";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { count, listOf } from "@rolegrid/shared/text/words";
import { and, eq, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { accessReviews, reviewDecisions, reviewItems } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import { digestOf } from "../activity/state-check";
import { write, writeOptimistically } from "../activity/write";
import { openDraft } from "../change-requests/drafts";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { findMembers } from "../members/members";
import type { Caller } from "../permissions/caller";
import { type Item, ownItemTest, type StoredItem } from "./items";
import { type AccessReview, progressOf, requireAccessReview, requireUnclosed } from "./reviews";
import { opponentsOf, UNDECIDED, verdictsOf } from "./verdicts";

/** An activity entry names this many of a decision's items, and has a digest of them all. */
export const MOST_LOGGED = 50;

export const itemLabel = ({ roleName, subjectName }: StoredItem): string => `${roleName} · ${subjectName}`;

export interface ItemFilter {
  kind?: Item["kind"];
  decision?: NonNullable<Item["decision"]> | "none";
  text?: string;
  ids?: number[];
}

/** What a review is about never changes, so this can be read before the write lock is taken. */
function storedItems(db: Db, review: AccessReview, { kind, text, ids }: ItemFilter): StoredItem[] {
  const among = ids && sql`${reviewItems.id} in (select value from json_each(${JSON.stringify(ids)}))`;
  const wanted = text?.toLowerCase() ?? "";
  return db
    .select()
    .from(reviewItems)
    .where(and(eq(reviewItems.reviewId, review.id), kind && eq(reviewItems.kind, kind), among))
    .orderBy(reviewItems.id)
    .all()
    .filter(
      (item) =>
        !wanted ||
        [item.roleName, item.subject, item.subjectName, item.detail].join("\n").toLowerCase().includes(wanted),
    );
}

const fits = ({ decision }: ItemFilter, verdict = UNDECIDED): boolean =>
  !decision || decision === (verdict.decision ?? "none");

/** Riskiest first. */
export function findItems(db: Db, review: AccessReview, filter: ItemFilter = {}): Item[] {
  const verdicts = verdictsOf(db, review.id);
  return storedItems(db, review, filter)
    .filter(({ id }) => fits(filter, verdicts.get(id)))
    .map((item) => Object.assign(item, verdicts.get(item.id) ?? UNDECIDED));
}

/** By the roles that they held when it started, and those that they hold now. */
export function ownItemsOf(
  db: Db,
  stored: StoredMatrix,
  review: AccessReview,
  { email }: Caller,
): (item: StoredItem) => boolean {
  const themselves = [review.createdAt, undefined]
    .flatMap((at) => findMembers(db, stored, { text: email, at }))
    .filter((member) => [member.id, member.email].some((text) => text?.toLowerCase() === email));
  return ownItemTest(loadVersion(db, stored, review.version).matrix, themselves, email);
}

interface DecisionRequest {
  items: ItemFilter;
  decision: NonNullable<Item["decision"]>;
  note: string;
  /** Lets a keep replace another reviewer's revoke. */
  overrule?: boolean;
}

function requireDeliberate({ items, note }: DecisionRequest): void {
  if (items.ids?.length === 1 && note.trim() !== "") return;
  throw new InputError({
    place: "overrule",
    message: "A revoke is overruled for one item at a time, and with a reason.",
    remedy: "Choose one item by its id, and say in the note why it is kept.",
  });
}

/** The reviewer's own access is left for someone else, and a keep leaves what another reviewer has revoked. */
export function decide(
  db: Db,
  caller: Caller,
  stored: StoredMatrix,
  id: number,
  request: DecisionRequest,
): { decided: number; ownSkipped: number; revokedSkipped: number } {
  const { items: filter, decision, note, overrule } = request;
  if (overrule) requireDeliberate(request);
  const begun = requireAccessReview(db, stored, id);
  const candidates = storedItems(db, begun, filter);
  const own = new Set(candidates.filter(ownItemsOf(db, stored, begun, caller)));
  return write(db, caller, ({ authorship, record }) => {
    const review = requireUnclosed(requireAccessReview(db, stored, id));
    if (review.reviewers.every((reviewer) => reviewer.id !== caller.id))
      throw new Refusal("forbidden", { message: "You are not a reviewer here.", remedy: "An approver can add you." });
    // Under the lock, so that "keep all that is undecided" cannot undo a revocation of a moment ago.
    const verdicts = verdictsOf(db, id);
    const asked = candidates.filter((item) => fits(filter, verdicts.get(item.id)));
    if (asked.length === 0) return { decided: 0, ownSkipped: 0, revokedSkipped: 0 };
    const decidable = asked.filter((item) => !own.has(item));
    if (decidable.length === 0)
      throw new Refusal("forbidden", {
        message: "Nobody reviews their own access.",
        remedy: "Leave it to another reviewer.",
      });
    const opponents = (item: StoredItem): string[] =>
      decision === "keep" ? opponentsOf(verdicts.get(item.id) ?? UNDECIDED, caller.id) : [];
    const items = decidable.filter((item) => overrule || opponents(item).length === 0);
    if (items.length === 0)
      throw new Refusal("conflict", {
        message: `${listOf(unique(decidable.flatMap(opponents)))} revoked ${decidable.length === 1 ? "this item" : "these items"}.`,
        remedy: "To keep an item anyway, overrule its revoke and give a reason.",
      });

    const itemIds = items.map((item) => item.id);
    db.insert(reviewDecisions)
      .values({ reviewId: id, itemIds, decision, note, ...authorship })
      .run();
    const changes = items.slice(0, MOST_LOGGED).map((item) => ({
      subject: itemLabel(item),
      before: verdicts.get(item.id)?.decision ?? null,
      after: decision,
    }));
    record("access-review.decide", stored.id, {
      review: id,
      title: review.title,
      items: items.length,
      digest: digestOf(itemIds),
      note,
      overruled: overrule ? items.flatMap(opponents) : undefined,
      changes,
    });
    return {
      decided: items.length,
      ownSkipped: asked.length - decidable.length,
      revokedSkipped: decidable.length - items.length,
    };
  });
}

function editsRevoking(matrix: Matrix, cells: readonly StoredItem[]): Edit[] {
  const wanted = cells
    .filter(({ role, subject }) => findByKey(matrix.roles, role) && findByKey(matrix.resources, subject))
    .map(({ role, subject }) => ({ role, resource: subject, access: "deny" as const }));
  return setAccessAlone(matrix, wanted);
}

/** It changes no access by itself: the cells go to a draft, and the assignments belong to the identity provider. */
export function closeAccessReview(
  db: Db,
  caller: Caller,
  stored: StoredMatrix,
  id: number,
  leaveUndecided: boolean,
): void {
  const cells = storedItems(db, requireAccessReview(db, stored, id), { kind: "cell" });
  // Remembered, so that a second try under the lock is quick.
  const editsFor = memoize((_matrix: Matrix) => new Map<string, Edit[]>());
  writeOptimistically(db, caller, ({ now, record }) => {
    const review = requireUnclosed(requireAccessReview(db, stored, id));
    const verdicts = verdictsOf(db, id);
    const progress = progressOf(db, review, verdicts);
    if (progress.decided < progress.items && !leaveUndecided) {
      throw new Refusal("conflict", {
        message: `${count(progress.items - progress.decided, "item has", "items have")} no decision.`,
        remedy: "Decide them, or close with leaveUndecided: the evidence then lists them as not reviewed.",
      });
    }
    const { matrix } = loadVersion(db, stored);
    const revoked = cells.filter((item) => verdicts.get(item.id)?.decision === "revoke");
    const edits = ensure(editsFor(matrix), revoked.map((item) => item.id).join(), () => editsRevoking(matrix, revoked));
    const draftId =
      edits.length > 0 ? openDraft(db, caller, stored, { title: `Access review: ${review.title}`, edits }).id : null;
    db.update(accessReviews)
      .set({ closedAt: now, closerName: caller.name, draftId })
      .where(eq(accessReviews.id, id))
      .run();
    record("access-review.close", stored.id, { review: id, title: review.title, ...progress, draft: draftId });
  });
}
