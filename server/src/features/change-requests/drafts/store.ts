import type { Edit } from "@rolegrid/shared/edits/edit";
import { and, desc, eq, getTableColumns, gt, lt, lte, ne } from "drizzle-orm";
import type { Db } from "../../../platform/db/connection";
import { unpack } from "../../../platform/db/packed";
import type { Provenance } from "../../../platform/db/schema";
import { draftSteps, drafts } from "../../../platform/db/schema";
import type { Transaction } from "../../activity/write";
import type { StoredMatrix } from "../../matrices/store";

export type Draft = typeof drafts.$inferSelect;

/** The edits of one user action, such as a click, a paste or an undo. */
export interface Step {
  id: string;
  edits: Edit[];
}

type StepRow = typeof draftSteps.$inferSelect;

/** A step without its edits. */
export type StepInfo = Omit<StepRow, "edits">;

export function listDrafts(db: Db, stored: StoredMatrix): Draft[] {
  return db.select().from(drafts).where(eq(drafts.matrixId, stored.id)).all();
}

/** Most recently edited first. */
export function listOpenDrafts(db: Db, stored: StoredMatrix): Draft[] {
  return db
    .select()
    .from(drafts)
    .where(and(eq(drafts.matrixId, stored.id), eq(drafts.status, "open")))
    .orderBy(desc(drafts.updatedAt))
    .all();
}

export function findDraft(db: Db, id: string): Draft | undefined {
  return db.select().from(drafts).where(eq(drafts.id, id)).get();
}

export function insertDraft(db: Db, draft: typeof drafts.$inferInsert): Draft {
  return db.insert(drafts).values(draft).returning().get();
}

export function saveDraft(db: Db, { now }: Transaction, draft: Draft, changes: Partial<Draft>): Draft {
  const saved = { ...draft, ...changes, updatedAt: now };
  db.update(drafts).set(saved).where(eq(drafts.id, draft.id)).run();
  return saved;
}

/** Makes every unpublished draft of the matrix need at least this many approvals. */
export function raiseApprovalsNeeded(db: Db, stored: StoredMatrix, approvalsNeeded: number): void {
  db.update(drafts)
    .set({ approvalsNeeded })
    .where(
      and(eq(drafts.matrixId, stored.id), ne(drafts.status, "published"), lt(drafts.approvalsNeeded, approvalsNeeded)),
    )
    .run();
}

export function insertStep(db: Db, step: StepRow): void {
  db.insert(draftSteps).values(step).run();
}

export function hasStep(db: Db, draft: Draft, stepId: string): boolean {
  const isThisStep = and(eq(draftSteps.draftId, draft.id), eq(draftSteps.id, stepId));
  return db.select({ id: draftSteps.id }).from(draftSteps).where(isThisStep).get() !== undefined;
}

/** The steps after a revision, oldest first. Steps that were made on an earlier base version are left out. */
export function listSteps(db: Db, draft: Draft, after = 0): (Step & { revision: number })[] {
  return db
    .select({ id: draftSteps.id, revision: draftSteps.revision, edits: draftSteps.edits })
    .from(draftSteps)
    .where(
      and(
        eq(draftSteps.draftId, draft.id),
        eq(draftSteps.baseVersion, draft.baseVersion),
        gt(draftSteps.revision, after),
      ),
    )
    .orderBy(draftSteps.revision)
    .all()
    .map((step) => ({ ...step, edits: unpack<Edit[]>(step.edits) }));
}

/** Every step of the draft, oldest first, including those that were made on an earlier base version. */
export function listStepHistory(db: Db, draft: Draft): (StepInfo & Step)[] {
  return db
    .select()
    .from(draftSteps)
    .where(eq(draftSteps.draftId, draft.id))
    .orderBy(draftSteps.revision)
    .all()
    .map((step) => ({ ...step, edits: unpack<Edit[]>(step.edits) }));
}

export function listStepsOfMatrix(db: Db, stored: StoredMatrix): StepInfo[] {
  const { edits: _edits, ...infoColumns } = getTableColumns(draftSteps);
  return db
    .select(infoColumns)
    .from(draftSteps)
    .innerJoin(drafts, eq(drafts.id, draftSteps.draftId))
    .where(eq(drafts.matrixId, stored.id))
    .all();
}

/** Everyone who has edited the draft, even if their edits were undone later. */
export function listStepAuthors(db: Db, draft: Draft): Provenance["editors"] {
  return db
    .selectDistinct({ id: draftSteps.authorId, name: draftSteps.authorName })
    .from(draftSteps)
    .where(and(eq(draftSteps.draftId, draft.id), eq(draftSteps.isEdit, true)))
    .all();
}

export function baseVersionAt(db: Db, draft: Draft, revision: number): number {
  const step = db
    .select({ baseVersion: draftSteps.baseVersion })
    .from(draftSteps)
    .where(and(eq(draftSteps.draftId, draft.id), lte(draftSteps.revision, revision)))
    .orderBy(desc(draftSteps.revision))
    .get();
  // A draft without steps changes nothing, so any base version will do.
  return step?.baseVersion ?? draft.baseVersion;
}
