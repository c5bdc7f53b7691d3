import type { Edit } from "@rolegrid/shared/edits/edit";
import { memoize } from "@rolegrid/shared/memoize";
import { and, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../../platform/db/connection";
import { unpack } from "../../platform/db/packed";
import { draftSteps, type Provenance } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { type Draft, draftMatrix } from "./drafts";
import { type AuthoredStep, authorsOfRemainingEdits } from "./remaining-edits";

function authoredSteps(db: Db, stored: StoredMatrix, draft: Draft): AuthoredStep[] {
  const steps = db.select().from(draftSteps).where(eq(draftSteps.draftId, draft.id)).orderBy(draftSteps.revision).all();
  return steps.map(({ authorId, isEdit, baseVersion, edits }, at) => ({
    authorId,
    isEdit,
    edits: unpack<Edit[]>(edits),
    loadBase:
      baseVersion === steps[at - 1]?.baseVersion ? undefined : () => loadVersion(db, stored, baseVersion).matrix,
  }));
}

const knownAuthors = memoize((_db: Db) => new LRUCache<string, Set<string | null>>({ max: 1000 }));

function remainingAuthors(db: Db, stored: StoredMatrix, draft: Draft): Set<string | null> {
  const key = `${draft.id} ${draft.revision} ${draft.updatedAt}`;
  const authors =
    knownAuthors(db).get(key) ??
    authorsOfRemainingEdits(
      loadVersion(db, stored, draft.baseVersion).matrix,
      draftMatrix(db, stored, draft),
      authoredSteps(db, stored, draft),
    );
  knownAuthors(db).set(key, authors);
  return authors;
}

/** Whoever opened the draft, and everyone with an edit that is still in it. */
export function editorsOf(db: Db, stored: StoredMatrix, draft: Draft): Provenance["editors"] {
  const others = db
    .selectDistinct({ id: draftSteps.authorId, name: draftSteps.authorName })
    .from(draftSteps)
    .where(and(eq(draftSteps.draftId, draft.id), eq(draftSteps.isEdit, true)))
    .all()
    .filter(({ id }) => id === draft.authorId || remainingAuthors(db, stored, draft).has(id));
  const everyone = [{ id: draft.authorId, name: draft.authorName }, ...others];
  return [...new Map(everyone.map((editor) => [editor.id, editor])).values()];
}
