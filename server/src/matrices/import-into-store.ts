import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Mapping } from "@rolegrid/shared/import/mapping";
import { overlayImport } from "@rolegrid/shared/import/overlay";
import type { Warning } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Actor } from "../activity/actor";
import { transact, writeOptimistically } from "../activity/write";
import { openDraft } from "../changes/drafts";
import type { Store } from "../db/store";
import { Refusal } from "../refusal";
import { rememberMapping } from "./import-mapping";
import { createMatrix, findMatrix } from "./matrices";
import { loadVersion, prepareFirstVersion } from "./versions";

export interface StoredImport {
  slug: string;
  outcome: "created" | "drafted" | "unchanged";
  draftId: string | null;
  warnings: Warning[];
}

/** A new matrix, or a draft on the one that has this slug. What is published never changes here. */
export function importIntoStore(
  store: Store,
  actor: Actor,
  imported: { matrix: Matrix; complete: boolean; mapping?: Mapping },
  target: { slug?: string; fileName: string; mustBeNew?: boolean },
): StoredImport {
  const { slug, fileName, mustBeNew } = target;
  const stored = slug === undefined ? undefined : findMatrix(store, slug);
  if (!stored) {
    prepareFirstVersion(imported.matrix);
    return transact(store, () => {
      // Another process may have taken the slug meanwhile.
      if (slug !== undefined && findMatrix(store, slug)) return importIntoStore(store, actor, imported, target);
      const created = createMatrix(store, actor, imported.matrix, { slug, reason: `Imported from ${fileName}` });
      rememberMapping(store, created, imported.mapping);
      return { slug: created.slug, outcome: "created", draftId: null, warnings: [] };
    });
  }
  if (mustBeNew)
    throw new Refusal("conflict", {
      message: `There is a matrix ${stored.slug} already.`,
      remedy: "Choose another slug.",
    });
  // Before the write lock is taken. If a version is published meanwhile, the draft is behind, like any other.
  const current = loadVersion(store, stored).matrix;
  const { matrix, warnings } = overlayImport(current, imported);
  const edits = editsBetween(current, matrix);
  return writeOptimistically(store, actor, () => {
    const wanted = { title: `Import ${fileName}`, baseVersion: stored.newestVersion, edits };
    const draft = edits.length > 0 ? openDraft(store, actor, stored, wanted) : undefined;
    rememberMapping(store, stored, imported.mapping);
    return { slug: stored.slug, outcome: draft ? "drafted" : "unchanged", draftId: draft?.id ?? null, warnings };
  });
}
