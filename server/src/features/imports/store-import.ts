import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Mapping } from "@rolegrid/shared/import/mapping";
import { hasCorrections } from "@rolegrid/shared/import/mapping";
import { mergeImport } from "@rolegrid/shared/import/merge-import";
import type { Warning } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { transact, writeOptimistically } from "../activity/write";
import { openDraft } from "../change-requests/drafts/drafts";
import type { StoredMatrix } from "../matrices/store";
import { findMatrix, updateMatrix } from "../matrices/store";
import { loadVersion, prepareFirstVersion } from "../matrices/versions";
import { createMatrix } from "../matrix-setup/create-matrix";

export interface StoredImport {
  slug: string;
  outcome: "created" | "drafted" | "unchanged";
  draftId: string | null;
  warnings: Warning[];
}

/** Saves the user's corrections for the next import. An empty mapping clears them, and undefined keeps them. */
function rememberMapping(db: Db, { id }: StoredMatrix, mapping: Mapping | undefined): void {
  if (mapping) updateMatrix(db, id, { importMapping: hasCorrections(mapping) ? mapping : null });
}

/**
 * Creates a matrix from an import. If the slug names an existing matrix, it opens a draft there and publishes nothing.
 */
export function importIntoStore(
  db: Db,
  actor: Actor,
  imported: { matrix: Matrix; complete: boolean; mapping?: Mapping },
  target: { slug?: string; fileName: string; mustBeNew?: boolean },
): StoredImport {
  const { slug, fileName, mustBeNew } = target;
  const stored = slug === undefined ? undefined : findMatrix(db, slug);
  if (!stored) {
    prepareFirstVersion(imported.matrix);
    return transact(db, () => {
      // Another process may have taken the slug meanwhile.
      if (slug !== undefined && findMatrix(db, slug)) return importIntoStore(db, actor, imported, target);
      const created = createMatrix(db, actor, imported.matrix, { slug, reason: `Imported from ${fileName}` });
      rememberMapping(db, created, imported.mapping);
      return { slug: created.slug, outcome: "created", draftId: null, warnings: [] };
    });
  }
  if (mustBeNew)
    throw new Refusal("conflict", {
      message: `There is a matrix ${stored.slug} already.`,
      remedy: "Choose another slug.",
    });
  // This is slow, so it runs before the transaction. If a version is published meanwhile, the draft just needs an
  // update.
  const current = loadVersion(db, stored).matrix;
  const { matrix, warnings } = mergeImport(current, imported);
  const edits = editsBetween(current, matrix);
  return writeOptimistically(db, actor, () => {
    const wanted = { title: `Import ${fileName}`, baseVersion: stored.newestVersion, edits };
    const draft = edits.length > 0 ? openDraft(db, actor, stored, wanted) : undefined;
    rememberMapping(db, stored, imported.mapping);
    return { slug: stored.slug, outcome: draft ? "drafted" : "unchanged", draftId: draft?.id ?? null, warnings };
  });
}
