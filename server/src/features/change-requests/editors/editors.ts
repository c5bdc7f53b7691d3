import { memoize } from "@rolegrid/shared/memoize";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../platform/db/connection";
import type { Provenance } from "../../../platform/db/schema";
import type { StoredMatrix } from "../../matrices/store";
import { loadVersion } from "../../matrices/versions";
import { draftMatrix } from "../drafts/drafts";
import type { Draft } from "../drafts/store";
import { listStepAuthors, listStepHistory } from "../drafts/store";
import { type AuthoredStep, authorsOfRemainingEdits } from "./remaining-edits";

function authoredSteps(db: Db, stored: StoredMatrix, draft: Draft): AuthoredStep[] {
  const steps = listStepHistory(db, draft);
  return steps.map(({ authorId, isEdit, baseVersion, edits }, at) => ({
    authorId,
    isEdit,
    edits,
    loadBase:
      baseVersion === steps[at - 1]?.baseVersion ? undefined : () => loadVersion(db, stored, baseVersion).matrix,
  }));
}

const authorCache = memoize((_db: Db) => new LRUCache<string, Set<string | null>>({ max: 1000 }));

function remainingAuthors(db: Db, stored: StoredMatrix, draft: Draft): Set<string | null> {
  const key = `${draft.id} ${draft.revision} ${draft.updatedAt}`;
  const authors =
    authorCache(db).get(key) ??
    authorsOfRemainingEdits(
      loadVersion(db, stored, draft.baseVersion).matrix,
      draftMatrix(db, stored, draft),
      authoredSteps(db, stored, draft),
    );
  authorCache(db).set(key, authors);
  return authors;
}

/** Whoever opened the draft, and everyone with an edit that is still in it. */
export function editorsOf(db: Db, stored: StoredMatrix, draft: Draft): Provenance["editors"] {
  const others = listStepAuthors(db, draft).filter(
    ({ id }) => id === draft.authorId || remainingAuthors(db, stored, draft).has(id),
  );
  const everyone = [{ id: draft.authorId, name: draft.authorName }, ...others];
  return [...new Map(everyone.map((editor) => [editor.id, editor])).values()];
}
