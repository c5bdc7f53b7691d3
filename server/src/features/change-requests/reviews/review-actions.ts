import { InputError } from "@rolegrid/shared/input-error";
import { findByKey, requireItem } from "@rolegrid/shared/matrix/lookup";
import type { Db } from "../../../platform/db/connection";
import type { ReviewEvent } from "../../../platform/db/schema";
import { Refusal } from "../../../platform/refusal";
import type { Actor } from "../../activity/actor";
import { type Transaction, writeOptimistically } from "../../activity/write";
import { requireMatrix, type StoredMatrix } from "../../matrices/matrices";
import { loadVersion } from "../../matrices/versions";
import { announce, impactSentence } from "../../notifications/announce";
import type { Caller } from "../../permissions/caller";
import { draftMatrix, requireDraft, requireOpen } from "../drafts";
import { insertReviewEvent } from "../drafts/review-event-store";
import type { Draft } from "../drafts/store";
import { saveDraft } from "../drafts/store";
import { editorsOf } from "../editors/editors";
import { EFFECT_HASH_VERSION } from "../effect/effect";
import { proposalOf, requireFit, requireMembersSeen, requireRevision } from "../effect/proposal";
import { reviewPath } from "../review-path";
import { mayJudge } from "./review-status";

/** A draft, as a route names it. */
export interface DraftAddress {
  slug: string;
  id: string;
}

interface Scene {
  transaction: Transaction;
  stored: StoredMatrix;
  draft: Draft;
  reviewEvent(fields: Pick<ReviewEvent, "kind" | "text"> & Partial<Pick<ReviewEvent, "cell" | "seen">>): void;
}

function onDraft(db: Db, actor: Actor, { slug, id }: DraftAddress, work: (scene: Scene) => void): void {
  writeOptimistically(db, actor, (transaction) => {
    const stored = requireMatrix(db, slug);
    const draft = requireDraft(db, stored, id);
    const reviewEvent: Scene["reviewEvent"] = (fields) => {
      insertReviewEvent(db, { draftId: id, revision: draft.revision, ...fields, ...transaction.authorship });
      const { kind, text, cell, seen } = fields;
      transaction.record(`review.${kind}`, stored.id, {
        draft: id,
        title: draft.title,
        revision: draft.revision,
        text,
        cell,
        ...seen,
      });
    };
    work({ transaction, stored, draft, reviewEvent });
  });
}

export function comment(
  db: Db,
  actor: Actor,
  address: DraftAddress,
  { text, cell }: { text: string; cell?: ReviewEvent["cell"] },
): void {
  onDraft(db, actor, address, ({ stored, draft, reviewEvent }) => {
    // A cell that the draft removes can be talked about too.
    const base = loadVersion(db, stored, draft.baseVersion).matrix;
    const requireKnown = (list: "roles" | "resources", key: string): void => {
      if (!findByKey<{ key: string }>(base[list], key)) requireItem(draftMatrix(db, stored, draft), list, key);
    };
    if (cell) {
      requireKnown("roles", cell.role);
      requireKnown("resources", cell.resource);
    }
    reviewEvent({ kind: "comment", text, cell });
  });
}

export function requestReview(db: Db, actor: Actor, address: DraftAddress, reason: string): void {
  onDraft(db, actor, address, ({ transaction, stored, draft, reviewEvent }) => {
    const proposal = proposalOf(db, stored, requireOpen(draft));
    const { counts } = proposal.effectAt(stored.membersChangedAt);
    saveDraft(db, transaction, draft, { reason, reviewRequestedAt: transaction.now });
    reviewEvent({ kind: "request", text: reason });
    announce(db, transaction, stored, {
      type: "review.requested",
      headline: `${actor.name} asks for a review of "${draft.title}"`,
      lines: [reason, impactSentence(stored, counts)],
      path: reviewPath(stored.slug, draft.id),
      data: { draft: draft.id, title: draft.title, reason, ...counts },
      mailTo: { approvers: true },
    });
  });
}

function requireInReview(draft: Draft): void {
  if (requireOpen(draft).reviewRequestedAt !== null) return;
  throw new Refusal("conflict", {
    message: "This draft is not in review.",
    remedy: "One of its editors can request a review.",
  });
}

export function withdrawReview(db: Db, actor: Actor, address: DraftAddress): void {
  onDraft(db, actor, address, ({ transaction, draft, reviewEvent }) => {
    requireInReview(draft);
    saveDraft(db, transaction, draft, { reviewRequestedAt: null });
    reviewEvent({ kind: "withdraw", text: "" });
  });
}

interface Verdict {
  verdict: "approve" | "request-changes";
  text: string;
  /** What the approver had in front of them. */
  revision: number;
  membersAt?: number | null;
}

export function giveVerdict(db: Db, caller: Caller, address: DraftAddress, given: Verdict): void {
  onDraft(db, caller, address, ({ transaction, stored, draft, reviewEvent }) => {
    const { verdict, text, revision, membersAt = stored.membersChangedAt } = given;
    const editors = editorsOf(db, stored, draft);
    if (!mayJudge(caller, stored, editors))
      throw new Refusal("forbidden", {
        message: "You edited this change, so you cannot judge it.",
        remedy: "Ask another approver.",
      });
    requireInReview(draft);
    requireRevision(draft, revision);

    const announcement = {
      path: reviewPath(stored.slug, draft.id),
      data: { draft: draft.id, title: draft.title, comment: text },
      mailTo: { accounts: editors },
    };
    if (verdict === "request-changes") {
      if (!text)
        throw new InputError({ message: "A request for changes needs a comment.", remedy: "Say what should change." });
      reviewEvent({ kind: verdict, text });
      announce(db, transaction, stored, {
        ...announcement,
        type: "review.changes-requested",
        headline: `${caller.name} requests changes to "${draft.title}"`,
        lines: [text],
      });
      return;
    }

    const proposal = proposalOf(db, stored, draft);
    requireFit(stored, draft, proposal);
    requireMembersSeen(stored, proposal, membersAt);
    const { hash, counts } = proposal.effectAt(membersAt);
    const { title, reason } = draft;
    const seen = { title, reason, membersAt, effect: hash, hashVersion: EFFECT_HASH_VERSION, ...counts };
    reviewEvent({ kind: verdict, text, seen });
    announce(db, transaction, stored, {
      ...announcement,
      type: "review.approved",
      headline: `${caller.name} approved "${title}"`,
      lines: [text, impactSentence(stored, counts)],
      data: { ...announcement.data, ...counts },
    });
  });
}
