import { InputError } from "@rolegrid/shared/input-error";
import { findByKey, requireItem } from "@rolegrid/shared/matrix/lookup";
import type { Caller } from "../accounts/caller";
import type { Actor } from "../activity/actor";
import { type Writing, writeOptimistically } from "../activity/write";
import { type Draft, draftMatrix, requireDraft, requireOpen, saveDraft } from "../changes/drafts";
import { reviewPath } from "../changes/review-path";
import { type Remark, remarks } from "../db/schema";
import type { Store } from "../db/store";
import { requireMatrix, type StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { announce, impactSentence } from "../outbox/announce";
import { Refusal } from "../refusal";
import { editorsOf } from "./editors";
import { EFFECT_HASH_VERSION } from "./effect";
import { proposalOf, requireFit, requireMembersSeen, requireRevision } from "./proposal";
import { mayJudge } from "./standing";

/** A draft, as a route names it. */
export interface DraftAddress {
  slug: string;
  id: string;
}

interface Scene {
  writing: Writing;
  stored: StoredMatrix;
  draft: Draft;
  remark(fields: Pick<Remark, "kind" | "text"> & Partial<Pick<Remark, "cell" | "seen">>): void;
}

function onDraft(store: Store, actor: Actor, { slug, id }: DraftAddress, work: (scene: Scene) => void): void {
  writeOptimistically(store, actor, (writing) => {
    const stored = requireMatrix(store, slug);
    const draft = requireDraft(store, stored, id);
    const remark: Scene["remark"] = (fields) => {
      store
        .insert(remarks)
        .values({ draftId: id, revision: draft.revision, ...fields, ...writing.authorship })
        .run();
      const { kind, text, cell, seen } = fields;
      writing.record(`review.${kind}`, stored.id, {
        draft: id,
        title: draft.title,
        revision: draft.revision,
        text,
        cell,
        ...seen,
      });
    };
    work({ writing, stored, draft, remark });
  });
}

export function comment(
  store: Store,
  actor: Actor,
  address: DraftAddress,
  { text, cell }: { text: string; cell?: Remark["cell"] },
): void {
  onDraft(store, actor, address, ({ stored, draft, remark }) => {
    // A cell that the draft removes can be talked about too.
    const base = loadVersion(store, stored, draft.baseVersion).matrix;
    for (const [list, key] of cell
      ? ([
          ["roles", cell.role],
          ["resources", cell.resource],
        ] as const)
      : [])
      if (!findByKey<{ key: string }>(base[list], key)) requireItem(draftMatrix(store, stored, draft), list, key);
    remark({ kind: "comment", text, cell });
  });
}

export function requestReview(store: Store, actor: Actor, address: DraftAddress, reason: string): void {
  onDraft(store, actor, address, ({ writing, stored, draft, remark }) => {
    const proposal = proposalOf(store, stored, requireOpen(draft));
    const { counts } = proposal.effectAt(stored.membersChangedAt);
    saveDraft(store, writing, draft, { reason, reviewRequestedAt: writing.now });
    remark({ kind: "request", text: reason });
    announce(store, writing, stored, {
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

export function withdrawReview(store: Store, actor: Actor, address: DraftAddress): void {
  onDraft(store, actor, address, ({ writing, draft, remark }) => {
    requireInReview(draft);
    saveDraft(store, writing, draft, { reviewRequestedAt: null });
    remark({ kind: "withdraw", text: "" });
  });
}

interface Verdict {
  verdict: "approve" | "request-changes";
  text: string;
  /** What the approver had in front of them. */
  revision: number;
  membersAt?: number | null;
}

export function giveVerdict(store: Store, caller: Caller, address: DraftAddress, given: Verdict): void {
  onDraft(store, caller, address, ({ writing, stored, draft, remark }) => {
    const { verdict, text, revision, membersAt = stored.membersChangedAt } = given;
    const editors = editorsOf(store, stored, draft);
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
      remark({ kind: verdict, text });
      announce(store, writing, stored, {
        ...announcement,
        type: "review.changes-requested",
        headline: `${caller.name} requests changes to "${draft.title}"`,
        lines: [text],
      });
      return;
    }

    const proposal = proposalOf(store, stored, draft);
    requireFit(stored, draft, proposal);
    requireMembersSeen(stored, proposal, membersAt);
    const { hash, counts } = proposal.effectAt(membersAt);
    const { title, reason } = draft;
    const seen = { title, reason, membersAt, effect: hash, hashVersion: EFFECT_HASH_VERSION, ...counts };
    remark({ kind: verdict, text, seen });
    announce(store, writing, stored, {
      ...announcement,
      type: "review.approved",
      headline: `${caller.name} approved "${title}"`,
      lines: [text, impactSentence(stored, counts)],
      data: { ...announcement.data, ...counts },
    });
  });
}
