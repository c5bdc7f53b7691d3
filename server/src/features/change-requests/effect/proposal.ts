import { ensure } from "@rolegrid/shared/collections";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { mergeMatrices } from "@rolegrid/shared/merge/merge";
import { impactInWords } from "@rolegrid/shared/report/change-analysis";
import type { Db } from "../../../platform/db/connection";
import { Refusal } from "../../../platform/refusal";
import type { StoredMatrix } from "../../matrices/store";
import { loadVersion } from "../../matrices/versions";
import { endsOf, lastExpiry } from "../../members/expiry";
import { roleSetsOf, type StoredRoleSet } from "../../members/role-set-store";
import { draftMatrix } from "../drafts/drafts";
import type { Draft } from "../drafts/store";
import { type Effect, effectOf } from "./effect";

/**
 * How a draft relates to the newest version. "current": it is based on that version. Otherwise, merging it into that
 * version has the "same" effect as its review shows, has an effect that "differs", or "conflicts".
 */
export const FITS = ["current", "same", "differs", "conflicts"] as const;

/** What publishing a draft now would do. */
export interface Proposal {
  fit: (typeof FITS)[number];
  newest: Matrix;
  matrix: Matrix;
  /**
   * The effect on the members as they were at `membersAt`, which is null if none were loaded. `now` decides which of
   * their assignments have ended.
   */
  effectAt(membersAt: number | null, now?: number): Effect;
}

/** The effects on one list of members. Each holds from the end of one assignment until the end of the next. */
interface CachedEffects {
  ends: readonly number[];
  byExpiry: Map<number, Effect>;
}

// These caches never go stale, because matrices and past member lists are immutable.
const effects = memoize((_before: Matrix) => memoize((_after: Matrix) => new Map<string, CachedEffects>()));
const merges = memoize((base: Matrix) =>
  memoize((draft: Matrix) => memoize((newest: Matrix) => mergeMatrices(base, draft, newest))),
);

export function effectBetween(
  db: Db,
  stored: StoredMatrix,
  before: Matrix,
  after: Matrix,
  membersAt: number | null,
  now = Date.now(),
): Effect {
  const roleSets = (): readonly StoredRoleSet[] => (membersAt === null ? [] : roleSetsOf(db, stored, membersAt));
  const { ends, byExpiry } = ensure(effects(before)(after), `${stored.id} ${membersAt}`, () => ({
    ends: endsOf(roleSets()),
    byExpiry: new Map(),
  }));
  return ensure(byExpiry, lastExpiry(ends, now), () => effectOf(before, after, roleSets(), now));
}

export function proposalOf(db: Db, stored: StoredMatrix, draft: Draft): Proposal {
  const newest = loadVersion(db, stored).matrix;
  const edited = draftMatrix(db, stored, draft);
  const proposal = (fit: Proposal["fit"], matrix: Matrix): Proposal => ({
    fit,
    newest,
    matrix,
    effectAt: (membersAt, now) => effectBetween(db, stored, newest, matrix, membersAt, now),
  });
  if (draft.baseVersion === stored.newestVersion) return proposal("current", edited);

  const base = loadVersion(db, stored, draft.baseVersion).matrix;
  const { matrix, conflicts } = merges(base)(edited)(newest);
  if (conflicts.length > 0) return proposal("conflicts", matrix);
  const now = Date.now();
  const shown = effectBetween(db, stored, base, edited, stored.membersChangedAt, now);
  const merged = effectBetween(db, stored, newest, matrix, stored.membersChangedAt, now);
  return proposal(shown.hash === merged.hash ? "same" : "differs", matrix);
}

export function requireRevision(draft: Draft, revision: number): void {
  if (draft.revision === revision) return;
  throw new Refusal("conflict", {
    message: "The draft was edited after you opened this review.",
    remedy: "Review it again.",
  });
}

/**
 * A review compares a draft with its base version. This refuses a draft whose effect on the newest version is
 * different.
 */
export function requireUnchangedEffect(stored: StoredMatrix, draft: Draft, { fit }: Proposal): void {
  if (fit === "current" || fit === "same") return;
  const clash = fit === "conflicts" ? "conflicts with it" : "changes what it would do";
  throw new Refusal("conflict", {
    message: `This draft started from v${draft.baseVersion}, and what has been published since ${clash}.`,
    remedy: `Update the draft to v${stored.newestVersion}, and review it again.`,
  });
}

/** Refuses if the members have changed since `membersAt`, the state whose impact the user saw. */
export function requireMembersSeen(stored: StoredMatrix, proposal: Proposal, membersAt: number | null): void {
  if (membersAt === stored.membersChangedAt) return;
  const { membersLosing, membersGaining } = proposal.effectAt(stored.membersChangedAt).counts;
  throw new Refusal("conflict", {
    message: `The members have changed. Now ${impactInWords(membersLosing, membersGaining)}`,
    remedy: `Look at the new impact, then try again. Through the API, send "membersAt": ${stored.membersChangedAt}.`,
  });
}
