import type { Edit } from "@rolegrid/shared/edits/edit";
import { memoize } from "@rolegrid/shared/memoize";
import { and, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { type Draft, draftMatrix } from "../changes/drafts";
import { unpack } from "../db/packed";
import { draftSteps, type Provenance } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { type AuthoredStep, authorsOfRemainingEdits } from "./remaining-edits";

function authoredSteps(store: Store, stored: StoredMatrix, draft: Draft): AuthoredStep[] {
  const steps = store
    .select()
    .from(draftSteps)
    .where(eq(draftSteps.draftId, draft.id))
    .orderBy(draftSteps.revision)
    .all();
  return steps.map(({ authorId, isEdit, baseVersion, edits }, at) => ({
    authorId,
    isEdit,
    edits: unpack<Edit[]>(edits),
    loadBase:
      baseVersion === steps[at - 1]?.baseVersion ? undefined : () => loadVersion(store, stored, baseVersion).matrix,
  }));
}

const knownAuthors = memoize((_store: Store) => new LRUCache<string, Set<string | null>>({ max: 1000 }));

function remainingAuthors(store: Store, stored: StoredMatrix, draft: Draft): Set<string | null> {
  const key = `${draft.id} ${draft.revision} ${draft.updatedAt}`;
  const authors =
    knownAuthors(store).get(key) ??
    authorsOfRemainingEdits(
      loadVersion(store, stored, draft.baseVersion).matrix,
      draftMatrix(store, stored, draft),
      authoredSteps(store, stored, draft),
    );
  knownAuthors(store).set(key, authors);
  return authors;
}

/** Whoever opened the draft, and everyone with an edit that is still in it. */
export function editorsOf(store: Store, stored: StoredMatrix, draft: Draft): Provenance["editors"] {
  const others = store
    .selectDistinct({ id: draftSteps.authorId, name: draftSteps.authorName })
    .from(draftSteps)
    .where(and(eq(draftSteps.draftId, draft.id), eq(draftSteps.isEdit, true)))
    .all()
    .filter(({ id }) => id === draft.authorId || remainingAuthors(store, stored, draft).has(id));
  const everyone = [{ id: draft.authorId, name: draft.authorName }, ...others];
  return [...new Map(everyone.map((editor) => [editor.id, editor])).values()];
}
