import type { Db } from "../../platform/db/connection";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import type { Caller } from "../permissions/caller";
import { attributedUses, periodOf } from "../usage/recent-use";
import { roleLabel } from "./item-label";
import { type LastUse, lastUseFinder } from "./last-use";
import { ownAccessTest } from "./own-access";
import { requireAccessReview } from "./reviews";
import { type AccessReview, listItems, type ReviewDecision, type ReviewItem } from "./store";
import { type Overruling, otherRevokers, overrulingsOf, UNDECIDED, type Verdict, verdictsOf } from "./verdicts";

export type ItemWithVerdict = ReviewItem & Verdict;

export interface ItemFilter {
  kind?: ReviewItem["kind"];
  decision?: ReviewDecision["decision"] | "none";
  text?: string;
  ids?: number[];
}

/** Ignores the filter's `decision`. Items never change, so this can be called before the write lock is taken. */
export function searchItems(db: Db, review: AccessReview, filter: ItemFilter): ReviewItem[] {
  const wanted = filter.text?.toLowerCase() ?? "";
  return listItems(db, review.id, filter).filter(
    (item) =>
      !wanted ||
      [roleLabel(item), item.subject, item.subjectName, item.detail].join("\n").toLowerCase().includes(wanted),
  );
}

export const matchesDecision = ({ decision }: ItemFilter, verdict = UNDECIDED): boolean =>
  !decision || decision === (verdict.decision ?? "none");

/** Riskiest first. */
export function findItems(db: Db, review: AccessReview, filter: ItemFilter = {}): ItemWithVerdict[] {
  const verdicts = verdictsOf(db, review.id);
  return searchItems(db, review, filter)
    .filter(({ id }) => matchesDecision(filter, verdicts.get(id)))
    .map((item) => Object.assign(item, verdicts.get(item.id) ?? UNDECIDED));
}

interface ItemPage {
  total: number;
  usageDays: number;
  items: (ItemWithVerdict & { lastUse: LastUse; isOwn: boolean; revokedByOthers: string[]; overruled: Overruling[] })[];
}

/** A page of a review's items, with what the caller needs in order to decide each. */
export function itemPage(
  db: Db,
  caller: Caller,
  stored: StoredMatrix,
  id: number,
  { offset, limit, ...filter }: ItemFilter & { offset: number; limit: number },
): ItemPage {
  const review = requireAccessReview(db, stored, id);
  const all = findItems(db, review, filter);
  const isOwn = ownAccessTest(db, stored, review, caller);
  const { days, loggedDays } = periodOf(db, stored);
  const uses = loggedDays > 0 ? attributedUses(db, stored) : undefined;
  const lastUseOf = lastUseFinder(loadVersion(db, stored, review.version).matrix, uses);
  const items = all.slice(offset, offset + limit).map((item) => ({
    ...item,
    lastUse: lastUseOf(item),
    isOwn: isOwn(item),
    revokedByOthers: otherRevokers(item, caller.id),
    overruled: overrulingsOf(item),
  }));
  return { total: all.length, usageDays: days, items };
}
