import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { randomId } from "@rolegrid/shared/random-id";
import { ApiError } from "~/entities/api/errors";
import { queryClient } from "~/entities/api/query-client";
import { versionQuery } from "~/entities/versions/queries";
import { Store } from "~/lib/store";
import { toast, toastError } from "~/lib/toasts";
import { describeStep } from "./describe-step";
import { failureOf } from "./failure";
import { hasStepsToSend, transition } from "./protocol";
import { type DraftEffect, type DraftEvent, type DraftRequest, type DraftState, initialState } from "./state";
import { deleteStep, storedSteps, storeStep } from "./step-storage";
import { fetchDraft, sendRequest } from "./transport";

/** How long to wait before retrying a failed request, or asking for other people's steps. */
const SYNC_INTERVAL_MS = 1500;

/** Stores outlive screens, so that undo and unsent steps do too. */
const storesByDraft = new Map<string, DraftStore>();

export const findDraftStore = (slug: string, id: string): DraftStore | undefined => storesByDraft.get(`${slug}/${id}`);

/** One draft in this tab. It feeds events to the protocol, and carries out the effects that come back. */
export class DraftStore extends Store<DraftState> {
  private timer?: ReturnType<typeof setTimeout>;
  private waitingForIdle: (() => void)[] = [];

  /** A new store stands for a published version. Its first edit turns it into a draft. */
  constructor(
    private readonly slug: string,
    baseVersion: number,
    base: Matrix,
    readonly id = randomId(),
  ) {
    super(initialState(baseVersion, base));
  }

  /** Opens a draft that the server has, or one that so far exists only as unsent steps in this browser. */
  static async load(slug: string, id: string): Promise<void> {
    const unsent = storedSteps(slug).filter((step) => step.draftId === id);
    const reply = await fetchDraft(slug, id).catch((error) => {
      if (unsent.length > 0 && error instanceof ApiError && error.status === 404) return undefined;
      throw error;
    });
    const baseVersion = reply?.draft.baseVersion ?? unsent[0]?.baseVersion ?? 1;
    const { matrix } = await queryClient.fetchQuery(versionQuery(slug, baseVersion));
    new DraftStore(slug, baseVersion, matrix, id).dispatch({ type: "load", reply, unsent });
  }

  /** One step, which one undo takes back. Throws `InputError` if the edits do not apply. */
  edit(edits: Edit[]): void {
    this.dispatch({ type: "edit", step: { id: randomId(), edits } });
  }

  undo(): void {
    this.dispatch({ type: "undo", stepId: randomId() });
  }

  redo(): void {
    this.dispatch({ type: "redo", stepId: randomId() });
  }

  dropUnsent(): void {
    this.dispatch({ type: "drop-unsent" });
  }

  /** Sends what is unsent and fetches what others did. It never rejects: `state.failure` says how it went. */
  sync(): Promise<void> {
    return new Promise((resolve) => {
      this.waitingForIdle.push(resolve);
      this.dispatch({ type: "sync" });
    });
  }

  private dispatch(event: DraftEvent): void {
    const { state, effects } = transition(this.state, event);
    if (state.draft || state.unsent.length > 0) storesByDraft.set(`${this.slug}/${this.id}`, this);
    this.update(state);
    for (const effect of effects) this.run(effect);
    if (state.unsent.length === 0) removeEventListener("beforeunload", this.confirmLeaving);
    clearTimeout(this.timer);
    if (state.request) return;
    for (const resolve of this.waitingForIdle.splice(0)) resolve();
    this.scheduleSync();
  }

  /** Unsent steps are retried from any screen. Polling needs a visible page that shows this draft. */
  private scheduleSync(): void {
    if (!this.state.draft && !hasStepsToSend(this.state)) return;
    this.timer = setTimeout(() => {
      if (hasStepsToSend(this.state) || (this.hasSubscribers && !document.hidden)) this.dispatch({ type: "sync" });
      else this.scheduleSync();
    }, SYNC_INTERVAL_MS);
  }

  private run(effect: DraftEffect): void {
    if (effect.type === "send") void this.send(effect.request);
    else if (effect.type === "report-error") toastError(effect.error);
    else if (effect.type === "report-rejection")
      toast(`This edit was not saved: ${describeStep(effect.step, this.state.matrix)}. ${effect.reason}`, {
        isProblem: true,
      });
    else if (effect.type === "delete-step") deleteStep(effect.step);
    else if (!storeStep({ ...effect.step, slug: this.slug, draftId: this.id, baseVersion: this.state.baseVersion }))
      addEventListener("beforeunload", this.confirmLeaving);
  }

  private async send(request: DraftRequest): Promise<void> {
    try {
      this.dispatch({ type: "reply", requestId: request.id, reply: await sendRequest(this.slug, this.id, request) });
    } catch (error) {
      this.dispatch({ type: "failure", requestId: request.id, failure: failureOf(error) });
    }
  }

  /** For a step that localStorage could not take, and that closing the page would lose. */
  private readonly confirmLeaving = (event: Event): void => event.preventDefault();
}
