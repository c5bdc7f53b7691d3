import { InputError } from "@rolegrid/shared/input-error";
import { findByKey, requireItem } from "@rolegrid/shared/matrix/lookup";
import { itemsOf } from "@rolegrid/shared/matrix/schema";
import type { Db } from "../../../platform/db/connection";
import type { ReviewEvent } from "../../../platform/db/schema";
import { Refusal } from "../../../platform/refusal";
import type { Actor } from "../../activity/actor";
import { type Transaction, writeOptimistically } from "../../activity/write";
import { requireMatrix, type StoredMatrix } from "../../matrices/store";
import { loadVersion } from "../../matrices/versions";
import { announce, impactSentence } from "../../notifications/announce";
import type { Caller } from "../../permissions/caller";
import { draftMatrix, requireDraft, requireOpen } from "../drafts/drafts";
import { insertReviewEvent } from "../drafts/review-event-store";
import type { Draft } from "../drafts/store";
import { saveDraft } from "../drafts/store";
import { editorsOf } from "../editors/editors";
import { EFFECT_HASH_VERSION } from "../effect/effect";
import { proposalOf, requireMembersSeen, requireRevision, requireUnchangedEffect } from "../effect/proposal";
import { reviewPath } from "./review-path";
import { mayJudge } from "./review-status";

/** The path parameters that identify a draft. */
export interface DraftParams {
  slug: string;
  id: string;
}

interface DraftContext {
  transaction: Transaction;
  stored: StoredMatrix;
  draft: Draft;
  addEvent(fields: Pick<ReviewEvent, "kind" | "text"> & Partial<Pick<ReviewEvent, "cell" | "seen">>): void;
}

/** Runs `work` in a transaction. Its `addEvent` stores a review event together with the activity entry for it. */
function withDraft(db: Db, actor: Actor, { slug, id }: DraftParams, work: (context: DraftContext) => void): void {
  writeOptimistically(db, actor, (transaction) => {
    const stored = requireMatrix(db, slug);
    const draft = requireDraft(db, stored, id);
    const addEvent: DraftContext["addEvent"] = (fields) => {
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
    work({ transaction, stored, draft, addEvent });
  });
}

export function addComment(
  db: Db,
  actor: Actor,
  params: DraftParams,
  { text, cell }: { text: string; cell?: ReviewEvent["cell"] },
): void {
  withDraft(db, actor, params, ({ stored, draft, addEvent }) => {
    // A comment may be about a cell that the draft removes, so the base version is searched too.
    const base = loadVersion(db, stored, draft.baseVersion).matrix;
    const requireKnown = (list: "roles" | "resources", key: string): void => {
      if (!findByKey<{ key: string }>(itemsOf(base, list), key)) requireItem(draftMatrix(db, stored, draft), list, key);
    };
    if (cell) {
      requireKnown("roles", cell.role);
      requireKnown("resources", cell.resource);
    }
    addEvent({ kind: "comment", text, cell });
  });
}

export function requestReview(db: Db, actor: Actor, params: DraftParams, reason: string): void {
  withDraft(db, actor, params, ({ transaction, stored, draft, addEvent }) => {
    const proposal = proposalOf(db, stored, requireOpen(draft));
    const { counts } = proposal.effectAt(stored.membersChangedAt);
    saveDraft(db, transaction, draft, { reason, reviewRequestedAt: transaction.now });
    addEvent({ kind: "request", text: reason });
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

export function withdrawReview(db: Db, actor: Actor, params: DraftParams): void {
  withDraft(db, actor, params, ({ transaction, draft, addEvent }) => {
    requireInReview(draft);
    saveDraft(db, transaction, draft, { reviewRequestedAt: null });
    addEvent({ kind: "withdraw", text: "" });
  });
}

interface VerdictRequest {
  verdict: "approve" | "request-changes";
  text: string;
  /** The revision of the draft that the approver saw. */
  revision: number;
  membersAt?: number | null;
}

export function giveVerdict(db: Db, caller: Caller, params: DraftParams, given: VerdictRequest): void {
  withDraft(db, caller, params, ({ transaction, stored, draft, addEvent }) => {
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
      addEvent({ kind: verdict, text });
      announce(db, transaction, stored, {
        ...announcement,
        type: "review.changes-requested",
        headline: `${caller.name} requests changes to "${draft.title}"`,
        lines: [text],
      });
      return;
    }

    const proposal = proposalOf(db, stored, draft);
    requireUnchangedEffect(stored, draft, proposal);
    requireMembersSeen(stored, proposal, membersAt);
    const { hash, counts } = proposal.effectAt(membersAt, transaction.now);
    const { title, reason } = draft;
    const seen = { title, reason, membersAt, effect: hash, hashVersion: EFFECT_HASH_VERSION, ...counts };
    addEvent({ kind: verdict, text, seen });
    announce(db, transaction, stored, {
      ...announcement,
      type: "review.approved",
      headline: `${caller.name} approved "${title}"`,
      lines: [text, impactSentence(stored, counts)],
      data: { ...announcement.data, ...counts },
    });
  });
}
