import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { DATA_FOLDER_ACTOR } from "../activity/actor";
import { addStep, draftMatrix, openDraft, randomId, requireDraft } from "../changes/drafts";
import { openStore, type Store } from "../db/store";
import { importIntoStore, type StoredImport } from "../matrices/import-into-store";
import { requireMatrix } from "../matrices/matrices";
import { loadVersion, versionAt } from "../matrices/versions";
import { findMembers } from "../members/members";

export interface StoredSource {
  /** Absent for a draft. */
  version?: number;
  /** Undefined when none were ever loaded. */
  members(): Member[] | undefined;
  /** The version and the members at a moment; undefined before members were first loaded. */
  at(moment: number): { matrix: Matrix; members: Member[] } | undefined;
  /** Puts the edits in the draft that is the source, or else in a new one. Returns the path of its review. */
  draftEdits(title: string, edits: Edit[]): string;
}

function open(dataDir: string, create: boolean): Store {
  const store = openStore(dataDir, { create });
  process.once("exit", () => store.$client.close());
  return store;
}

export const reviewPath = (slug: string, draftId: string): string => `/m/${slug}/review?draft=${draftId}`;

export function loadStored(
  dataDir: string,
  slug: string,
  { number, draftId }: { number?: number; draftId?: string },
): { matrix: Matrix; stored: StoredSource } {
  const store = open(dataDir, false);
  const found = requireMatrix(store, slug);
  const draft = draftId === undefined ? undefined : requireDraft(store, found, draftId);
  const { matrix, version } = loadVersion(store, found, draft?.baseVersion ?? number);
  const stored: StoredSource = {
    version: draft ? undefined : version.number,
    at(moment) {
      const then = moment >= (found.membersSince ?? Infinity) ? versionAt(store, found, moment) : null;
      return then === null
        ? undefined
        : { matrix: loadVersion(store, found, then).matrix, members: findMembers(store, found, { at: moment }) };
    },
    members: () => (found.membersSince === null ? undefined : findMembers(store, found)),
    draftEdits(title, edits) {
      const { id } = draft
        ? addStep(store, DATA_FOLDER_ACTOR, found, draft.id, { id: randomId(), edits })
        : openDraft(store, DATA_FOLDER_ACTOR, found, { title, edits, baseVersion: version.number });
      return reviewPath(slug, id);
    },
  };
  return { matrix: draft ? draftMatrix(store, found, draft) : matrix, stored };
}

export function storeImport(
  dataDir: string,
  imported: { matrix: Matrix; complete: boolean },
  target: { slug: string; fileName: string },
): StoredImport {
  return importIntoStore(open(dataDir, true), DATA_FOLDER_ACTOR, imported, target);
}
