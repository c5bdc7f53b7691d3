import { applyEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { randomId } from "@rolegrid/shared/random-id";
import { ApiError, call, draftApi } from "./api";
import type { DraftState } from "./draft-state";
import { DraftSync } from "./draft-sync";
import { queryClient, versionQuery } from "./queries";
import { Store } from "./store";
import { toastError } from "./toasts";
import { unsentSteps } from "./unsent-steps";

/** One draft in this tab. An edit shows at once, can be undone, and is sent in the background. */
export class DraftSession extends Store<DraftState> {
  private readonly server: DraftSync;

  constructor(
    slug: string,
    baseVersion: number,
    base: Matrix,
    readonly id = randomId(),
  ) {
    super({
      baseVersion,
      base,
      matrix: base,
      save: "saved",
      unsent: [],
      foreignRevision: 0,
      undoable: [],
      redoable: [],
    });
    this.server = new DraftSync(slug, id, this);
  }

  /** Opens a stored draft, or one that only this browser has so far, with any steps that were left unsent. */
  static async load(slug: string, id: string): Promise<DraftSession> {
    const unsent = unsentSteps(slug).filter((step) => step.draftId === id);
    const reply = await call(draftApi.$get({ param: { slug, id }, query: {} })).catch((error) => {
      if (unsent.length === 0 || !(error instanceof ApiError && error.status === 404)) throw error;
    });
    const baseVersion = reply?.draft.baseVersion ?? unsent[0]?.baseVersion ?? 1;
    const { matrix } = await queryClient.fetchQuery(versionQuery(slug, baseVersion));
    const session = new DraftSession(slug, baseVersion, matrix, id);
    await session.server.resume(reply ?? undefined, unsent);
    return session;
  }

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

  sync(): Promise<void> {
    return this.server.sync();
  }

  dropUnsent(): void {
    this.server.dropUnsent();
  }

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
    const matrix = applyEdits(this.state.matrix, edits);
    const reverse = editsBetween(matrix, this.state.matrix);
    if (reverse.length > 0) this.server.send(edits, matrix);
    return reverse;
  }
}
