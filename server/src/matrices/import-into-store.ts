import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Mapping } from "@rolegrid/shared/import/mapping";
import { overlayImport } from "@rolegrid/shared/import/overlay";
import type { Warning } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { openDraft } from "../changes/drafts";
import type { Store } from "../db/store";
import { rememberMapping } from "./import-mapping";
import { createMatrix, findMatrix } from "./matrices";
import { loadVersion } from "./versions";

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
  { slug, fileName }: { slug?: string; fileName: string },
): StoredImport {
  return write(store, actor, () => {
    const stored = slug === undefined ? undefined : findMatrix(store, slug);
    if (!stored) {
      const created = createMatrix(store, actor, imported.matrix, { slug, reason: `Imported from ${fileName}` });
      rememberMapping(store, created, imported.mapping);
      return { slug: created.slug, outcome: "created", draftId: null, warnings: [] };
    }
    rememberMapping(store, stored, imported.mapping);
    const current = loadVersion(store, stored).matrix;
    const { matrix, warnings } = overlayImport(current, imported);
    const edits = editsBetween(current, matrix);
    if (edits.length === 0) return { slug: stored.slug, outcome: "unchanged", draftId: null, warnings };
    const draft = openDraft(store, actor, stored, { title: `Import ${fileName}`, edits });
    return { slug: stored.slug, outcome: "drafted", draftId: draft.id, warnings };
  });
}
