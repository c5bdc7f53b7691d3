import { applyEdits, replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { randomId } from "@rolegrid/shared/random-id";
import { ApiError, call, type Draft, draftApi, matrixApi } from "./api";
import { queryClient, refreshOverviews, versionQuery } from "./queries";
import { toast, toastError } from "./toasts";
import { forgetStep, keepStep, type UnsentStep, unsentSteps } from "./unsent-steps";

export const UNTITLED = "Untitled draft";
const RETRY_MS = 2000;

type SaveState = "saved" | "saving" | "offline" | "signed-out";

export interface DraftState {
  /** Absent until the server has the draft. */
  draft?: Draft;
  baseVersion: number;
  base: Matrix;
  /** With every edit, sent or not. */
  matrix: Matrix;
  save: SaveState;
  unsent: readonly UnsentStep[];
  /** The newest revision that was made elsewhere. */
  foreignRevision: number;
  undoable: readonly Edit[][];
  redoable: readonly Edit[][];
}

interface DraftReply {
  draft: Draft;
  steps: { id: string; revision: number; edits: Edit[] }[];
}

/**
 * One draft in this tab. An edit shows at once and is sent in the background, in order, until the server confirms it.
 * Others' steps are slotted in below the unsent ones.
 */
export class DraftSession {
  state: DraftState;
  /** The base with the server's steps up to `revision`. */
  private confirmed: Matrix;
  private revision = 0;
  /** Requests go one at a time, so that replies arrive in order. */
  private queue: Promise<void> = Promise.resolve();
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly slug: string,
    baseVersion: number,
    base: Matrix,
    readonly id = randomId(),
  ) {
    this.confirmed = base;
    this.state = {
      baseVersion,
      base,
      matrix: base,
      save: "saved",
      unsent: [],
      foreignRevision: 0,
      undoable: [],
      redoable: [],
    };
  }

  /** Opens a stored draft, or one that only this browser has so far, with any steps that were left unsent. */
  static async load(slug: string, id: string): Promise<DraftSession> {
    const unsent = unsentSteps(slug).filter((step) => step.draftId === id);
    const reply = await call(draftApi.$get({ param: { slug, id }, query: {} })).catch((error) => {
      if (unsent.length === 0 || !(error instanceof ApiError && error.status === 404)) throw error;
    });
    const baseVersion = reply?.draft.baseVersion ?? unsent[0]?.baseVersion ?? 1;
    const session = new DraftSession(
      slug,
      baseVersion,
      (await queryClient.fetchQuery(versionQuery(slug, baseVersion))).matrix,
      id,
    );
    if (reply) await session.receive(reply);
    session.restack(unsent);
    void session.sync();
    return session;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** One step, which one undo takes back. Throws `InputError` if the edits do not apply. */
  edit(edits: Edit[]): void {
    if (edits.length === 0) return;
    const reverse = this.takeStep(edits);
    if (reverse.length > 0) this.update({ undoable: [...this.state.undoable, reverse], redoable: [] });
  }

  undo(): void {
    this.travel("undoable", "redoable");
  }

  redo(): void {
    this.travel("redoable", "undoable");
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

  private update(changes: Partial<DraftState>): void {
    const state = { ...this.state, ...changes };
    if (state.unsent.length === 0 && state.save === "saving") state.save = "saved";
    this.state = state;
    if (state.unsent.length === 0) removeEventListener("beforeunload", this.warnOfLoss);
    for (const listener of this.listeners) listener();
  }

  private readonly warnOfLoss = (event: Event): void => event.preventDefault();

  private travel(from: "undoable" | "redoable", to: "undoable" | "redoable"): void {
    const edits = this.state[from].at(-1);
    if (!edits) return;
    this.update({ [from]: this.state[from].slice(0, -1) });
    try {
      const reverse = this.takeStep(edits);
      this.update({ [to]: [...this.state[to], reverse] });
    } catch (error) {
      toastError(error);
    }
  }

  /** Returns the edits that take the step back. */
  private takeStep(edits: Edit[]): Edit[] {
    const { matrix: before, baseVersion, unsent, save } = this.state;
    const matrix = applyEdits(before, edits);
    const reverse = editsBetween(matrix, before);
    if (reverse.length === 0) return reverse;
    const madeAt = Math.max(Date.now(), (unsent.at(-1)?.madeAt ?? 0) + 1);
    const step = { slug: this.slug, draftId: this.id, baseVersion, id: randomId(), madeAt, edits };
    if (!keepStep(step)) addEventListener("beforeunload", this.warnOfLoss);
    this.update({ matrix, unsent: [...unsent, step], save: save === "saved" ? "saving" : save });
    void this.sync();
    return reverse;
  }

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

  private retryTimer?: ReturnType<typeof setTimeout>;

  private retryLater(): void {
    clearTimeout(this.retryTimer);
    this.retryTimer = setTimeout(() => void this.sync(), RETRY_MS);
  }

  private async receive({ draft, steps }: DraftReply, sent?: UnsentStep): Promise<void> {
    const rebased = draft.baseVersion !== this.state.baseVersion;
    if (rebased) {
      const { matrix: base } = await queryClient.fetchQuery(versionQuery(this.slug, draft.baseVersion));
      this.confirmed = base;
      this.state = { ...this.state, base, baseVersion: draft.baseVersion, undoable: [], redoable: [] };
    }
    const ours = new Set([sent?.id, ...this.state.unsent.map((step) => step.id)]);
    const foreign = steps.findLast((step) => !ours.has(step.id));
    if (foreign) this.state = { ...this.state, foreignRevision: foreign.revision };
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
