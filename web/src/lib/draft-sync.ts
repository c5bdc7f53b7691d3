import { applyEdits, replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { randomId } from "@rolegrid/shared/random-id";
import { ApiError, call, type Draft, draftApi, matrixApi } from "./api";
import { type DraftState, UNTITLED } from "./draft-state";
import { queryClient, refreshOverviews, versionQuery } from "./queries";
import type { Store } from "./store";
import { toast } from "./toasts";
import { forgetStep, keepStep, type UnsentStep } from "./unsent-steps";

const RETRY_MS = 2000;

interface DraftReply {
  draft: Draft;
  steps: { id: string; revision: number; edits: Edit[] }[];
}

/** Sends a draft's steps in order until the server confirms them, and slots others' steps in below the unsent ones. */
export class DraftSync {
  /** The base with the server's steps up to `revision`. */
  private confirmed: Matrix;
  private revision = 0;
  /** Requests go one at a time, so that replies arrive in order. */
  private queue: Promise<void> = Promise.resolve();
  private retryTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly slug: string,
    private readonly id: string,
    private readonly store: Store<DraftState>,
  ) {
    this.confirmed = store.state.base;
  }

  /** Takes up a stored draft, and the steps that an earlier page left unsent. */
  async resume(stored: DraftReply | undefined, unsent: readonly UnsentStep[]): Promise<void> {
    if (stored) await this.receive(stored);
    this.restack(unsent);
    void this.sync();
  }

  /** `matrix` is the draft with these edits. */
  send(edits: Edit[], matrix: Matrix): void {
    const { baseVersion, unsent, save } = this.state;
    const madeAt = Math.max(Date.now(), (unsent.at(-1)?.madeAt ?? 0) + 1);
    const step = { slug: this.slug, draftId: this.id, baseVersion, id: randomId(), madeAt, edits };
    if (!keepStep(step)) addEventListener("beforeunload", this.warnOfLoss);
    this.update({ matrix, unsent: [...unsent, step], save: save === "saved" ? "saving" : save });
    // In a task of its own, so that the edit is drawn first.
    setTimeout(() => this.sync());
  }

  /** Sends what is unsent, or else fetches what others did. It never rejects: `state.save` tells how it went. */
  sync(): Promise<void> {
    this.queue = this.queue.then(() => this.exchange());
    return this.queue;
  }

  dropUnsent(): void {
    for (const step of this.state.unsent) forgetStep(step);
    this.restack([]);
  }

  private get state(): DraftState {
    return this.store.state;
  }

  private update(changes: Partial<DraftState>): void {
    const { unsent, save } = { ...this.state, ...changes };
    if (unsent.length === 0) removeEventListener("beforeunload", this.warnOfLoss);
    this.store.update({ ...changes, save: unsent.length === 0 && save === "saving" ? "saved" : save });
  }

  private readonly warnOfLoss = (event: Event): void => event.preventDefault();

  /** Puts the unsent steps back on top of what is confirmed. One that no longer applies waits for the server's verdict. */
  private restack(unsent: readonly UnsentStep[]): void {
    const matrix = unsent.reduce((below, step) => {
      try {
        return applyEdits(below, step.edits);
      } catch {
        return below;
      }
    }, this.confirmed);
    this.update({ matrix, unsent });
  }

  private async exchange(): Promise<void> {
    const [step] = this.state.unsent;
    const param = { slug: this.slug, id: this.id };
    const query = { after: this.revision };
    if (!step && !this.state.draft) return;
    try {
      if (!this.state.draft) {
        const json = { id: this.id, title: UNTITLED, baseVersion: this.state.baseVersion };
        this.update({ draft: await call(matrixApi.drafts.$post({ param, json })) });
        void refreshOverviews();
      }
      const sending = step && this.state.draft?.status === "open";
      const request = sending
        ? draftApi.steps.$post({ param, query, json: { id: step.id, edits: step.edits } })
        : draftApi.$get({ param, query });
      await this.receive(await call(request), sending ? step : undefined);
      const more = this.state.unsent.length > 0 && this.state.draft?.status === "open";
      if (more || this.state.save !== "saved") this.update({ save: more ? "saving" : "saved" });
      if (more) void this.sync();
    } catch (error) {
      this.handleFailure(error, step);
    }
  }

  private handleFailure(error: unknown, step: UnsentStep | undefined): void {
    const status = error instanceof ApiError ? error.status : 0;
    if (!(error instanceof ApiError) || error.isPassing) {
      this.update({ save: status === 401 ? "signed-out" : "offline" });
      if (step) this.retryLater();
    } else if (status === 409 && this.state.draft) {
      // The draft was closed elsewhere. The steps are kept, and the next exchange learns how it was closed.
      this.update({ draft: { ...this.state.draft, status: "discarded" } });
      void this.sync();
    } else if (step) {
      toast(`An edit was not saved. ${error.message}`, { isProblem: true });
      forgetStep(step);
      this.restack(this.state.unsent.filter((other) => other !== step));
      void this.sync();
    }
  }

  private retryLater(): void {
    clearTimeout(this.retryTimer);
    this.retryTimer = setTimeout(() => void this.sync(), RETRY_MS);
  }

  private async receive({ draft, steps }: DraftReply, sent?: UnsentStep): Promise<void> {
    const rebased = draft.baseVersion !== this.state.baseVersion;
    if (rebased) {
      const { matrix: base } = await queryClient.fetchQuery(versionQuery(this.slug, draft.baseVersion));
      this.confirmed = base;
      this.update({ base, baseVersion: draft.baseVersion, undoable: [], redoable: [] });
    }
    const ours = new Set([sent?.id, ...this.state.unsent.map((step) => step.id)]);
    const foreign = steps.findLast((step) => !ours.has(step.id));
    if (foreign) this.update({ foreignRevision: foreign.revision });
    const done = new Set([sent?.id, ...steps.map((step) => step.id)]);
    for (const step of this.state.unsent) if (done.has(step.id)) forgetStep(step);
    const unsent = this.state.unsent.filter((step) => !done.has(step.id));
    const onlyOurs = !rebased && steps.length === (sent ? 1 : 0) && steps[0]?.id === sent?.id;

    // When nothing but our own step came back, the matrix on screen keeps its identity, and all that was derived from it.
    if (onlyOurs && unsent.length === 0 && sent && this.state.unsent.length === 1) this.confirmed = this.state.matrix;
    else if (steps.length > 0)
      this.confirmed = replayEdits(
        this.confirmed,
        steps.flatMap((step) => step.edits),
      );
    this.revision = draft.revision;

    const changed = JSON.stringify(draft) !== JSON.stringify(this.state.draft);
    if (changed || sent) this.update({ draft, unsent });
    if (!onlyOurs) this.restack(unsent);
  }
}
