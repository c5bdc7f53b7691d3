// How one browser tab keeps a draft in step with the server, as a pure function: (state, event) → state and effects.
// Timers, storage, fetch and React are in draft-store.ts, so that a test can lose, repeat and refuse any request.
import { applyEdits, replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { DraftEffect, DraftEvent, DraftReply, DraftRequest, DraftState, RequestFailure, Step } from "./state";

export interface Transition {
  state: DraftState;
  effects: DraftEffect[];
}

const unchanged = (state: DraftState): Transition => ({ state, effects: [] });

function withEffects(effects: DraftEffect[], next: Transition): Transition {
  return { state: next.state, effects: [...effects, ...next.effects] };
}

/** A draft that the server does not have yet counts as open. */
const isOpen = ({ draft }: DraftState): boolean => (draft?.status ?? "open") === "open";

export const hasStepsToSend = (state: DraftState): boolean => state.unsent.length > 0 && isOpen(state);

/** A step that no longer applies is left out of the matrix on screen, but stays queued: only the server may reject it. */
function withUnsent(state: DraftState, unsent: readonly Step[]): DraftState {
  const matrix = unsent.reduce((below, step) => {
    try {
      return applyEdits(below, step.edits);
    } catch {
      return below;
    }
  }, state.confirmed);
  return { ...state, matrix, unsent };
}

function send(state: DraftState, action: DraftRequest["action"]): Transition {
  const { requestCount, revision, baseVersion } = state;
  const request = { id: requestCount + 1, action, after: revision, baseVersion };
  return {
    state: { ...state, request, requestCount: request.id, isSyncWanted: false },
    effects: [{ type: "send", request }],
  };
}

/** Only one request is in flight at a time, so the server gets the steps in order. */
function sync(state: DraftState): Transition {
  const [step] = state.unsent;
  if (state.request) return unchanged({ ...state, isSyncWanted: true });
  if (!state.draft) return step ? send(state, { type: "create" }) : unchanged({ ...state, isSyncWanted: false });
  return send(state, step && isOpen(state) ? { type: "step", step } : { type: "fetch" });
}

/** After a failure the next request waits for a `sync` event, which keeps a failing server from being flooded. */
function sendNext(state: DraftState): Transition {
  if (state.request) return unchanged(state);
  return state.isSyncWanted || (hasStepsToSend(state) && !state.failure) ? sync(state) : unchanged(state);
}

/** Throws `InputError` if the edits do not apply. `history` gets the edits that take the step back. */
function takeStep(state: DraftState, step: Step, history: (reverse: Edit[]) => Partial<DraftState>): Transition {
  const matrix = applyEdits(state.matrix, step.edits);
  const reverse = editsBetween(matrix, state.matrix);
  if (reverse.length === 0) return unchanged(state);
  const next = { ...state, ...history(reverse), matrix, unsent: [...state.unsent, step] };
  return withEffects([{ type: "store-step", step }], sendNext(next));
}

function undoOrRedo(state: DraftState, { type, stepId }: Extract<DraftEvent, { type: "undo" | "redo" }>): Transition {
  const [from, to] = type === "undo" ? (["undoable", "redoable"] as const) : (["redoable", "undoable"] as const);
  const edits = state[from].at(-1);
  if (!edits) return unchanged(state);
  const popped = { ...state, [from]: state[from].slice(0, -1) };
  try {
    return takeStep(popped, { id: stepId, edits }, (reverse) => ({ [to]: [...state[to], reverse] }));
  } catch (error) {
    // Someone else's edit can make it impossible, for example by deleting the row.
    return { state: popped, effects: [{ type: "report-error", error }] };
  }
}

function applyReply(state: DraftState, { draft, steps, base }: DraftReply, sent: Step | undefined): Transition {
  const storedIds = new Set([sent?.id, ...steps.map(({ id }) => id)]);
  const stored = state.unsent.filter(({ id }) => storedIds.has(id));
  const unsent = state.unsent.filter(({ id }) => !storedIds.has(id));
  const foreign = steps.findLast(({ id }) => id !== sent?.id && stored.every((step) => step.id !== id));
  const rebased = base && { base, confirmed: base, baseVersion: draft.baseVersion, undoable: [], redoable: [] };
  const next: DraftState = {
    ...state,
    ...rebased,
    draft: JSON.stringify(draft) === JSON.stringify(state.draft) ? state.draft : draft,
    revision: draft.revision,
    foreignRevision: foreign?.revision ?? state.foreignRevision,
    unsent,
  };
  const effects = stored.map((step): DraftEffect => ({ type: "delete-step", step }));

  // The usual reply only confirms what is on screen. The matrix then keeps its identity, and so do the results cached for it.
  const isAsShown =
    !rebased && steps.length === stored.length && steps.every(({ id }, at) => id === state.unsent[at]?.id);
  if (isAsShown && unsent.length === 0) return { state: { ...next, confirmed: state.matrix }, effects };
  const edits = steps.flatMap((step) => step.edits);
  const confirmed: Matrix = edits.length > 0 ? replayEdits(next.confirmed, edits) : next.confirmed;
  return { state: isAsShown ? { ...next, confirmed } : withUnsent({ ...next, confirmed }, unsent), effects };
}

function onReply(state: DraftState, { action }: DraftRequest, reply: DraftReply): Transition {
  // The draft may have been created earlier, and have steps. The next request fetches them.
  if (action.type === "create") return sync({ ...state, draft: reply.draft, failure: undefined });
  const { state: next, effects } = applyReply(state, reply, action.type === "step" ? action.step : undefined);
  // A fetch that works does not show that the refused step would now be accepted.
  const failure = action.type === "fetch" && hasStepsToSend(next) ? next.failure : undefined;
  return withEffects(effects, sendNext({ ...next, failure }));
}

function onFailure(state: DraftState, { action }: DraftRequest, failure: RequestFailure): Transition {
  if (action.type === "step" && failure.kind === "invalid") {
    const { step } = action;
    const rest = state.unsent.filter(({ id }) => id !== step.id);
    return withEffects(
      [
        { type: "delete-step", step },
        { type: "report-rejection", step, reason: failure.message },
      ],
      sync(withUnsent({ ...state, failure: undefined }, rest)),
    );
  }
  // A conflict usually means that the draft was published or discarded elsewhere, which a fetch will show.
  if (action.type === "step" && failure.kind === "conflict") return send({ ...state, failure }, { type: "fetch" });
  return unchanged({ ...state, failure, isSyncWanted: false });
}

/** Throws `InputError` for an `edit` event whose edits do not apply. */
export function transition(state: DraftState, event: DraftEvent): Transition {
  switch (event.type) {
    case "edit":
      return takeStep(state, event.step, (reverse) => ({ undoable: [...state.undoable, reverse], redoable: [] }));
    case "undo":
    case "redo":
      return undoOrRedo(state, event);
    case "load": {
      const loaded = withUnsent(state, event.unsent);
      const { state: next, effects } = event.reply ? applyReply(loaded, event.reply, undefined) : unchanged(loaded);
      return withEffects(effects, sendNext(next));
    }
    case "sync":
      return sync(state);
    case "drop-unsent":
      return {
        state: withUnsent({ ...state, failure: undefined, undoable: [], redoable: [] }, []),
        effects: state.unsent.map((step) => ({ type: "delete-step", step })),
      };
    case "reply":
    case "failure": {
      const { request } = state;
      // An answer that comes twice, or after its request was given up, is ignored.
      if (request?.id !== event.requestId) return unchanged(state);
      const idle = { ...state, request: undefined };
      return event.type === "reply" ? onReply(idle, request, event.reply) : onFailure(idle, request, event.failure);
    }
  }
}
