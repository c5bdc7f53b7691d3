import { randomId } from "@rolegrid/shared/random-id";
import { DATA_FOLDER_ACTOR } from "../activity/actor";
import { recordAlone } from "../activity/write";
import { addStep, draftMatrix, openDraft, requireDraft } from "../changes/drafts";
import { reviewPath } from "../changes/review-path";
import { openStore, type Store } from "../db/store";
import { deployedVersion } from "../deployments/environments";
import { listDismissals } from "../findings/dismissals";
import { importIntoStore } from "../matrices/import-into-store";
import { findMatrix, requireMatrix } from "../matrices/matrices";
import { loadVersion, versionAt } from "../matrices/versions";
import { findMembers } from "../members/members";
import { hasDatabase } from "./files";
import type { ImportDestination } from "./import-destination";
import type { Repository } from "./stored-source";

export function openUntilExit(dataDir: string, create = false): Store {
  const store = openStore(dataDir, { create });
  process.once("exit", () => store.$client.close());
  return store;
}

export function folderRepository(dataDir: string, slug: string): Repository {
  const store = openUntilExit(dataDir);
  const stored = requireMatrix(store, slug);
  return {
    newestVersion: stored.newestVersion,
    membersSince: stored.membersSince,
    deployedVersion: (name) => deployedVersion(store, stored, name),
    versionAt: (moment) => versionAt(store, stored, moment),
    version(number) {
      const { matrix, version } = loadVersion(store, stored, number);
      return { ...version, matrix };
    },
    draft(id) {
      const draft = requireDraft(store, stored, id);
      return { ...draft, matrix: draftMatrix(store, stored, draft) };
    },
    dismissed: () => listDismissals(store, stored).map(({ findingId }) => findingId),
    members: (at) => findMembers(store, stored, { at }),
    openDraft: (draft) => reviewPath(slug, openDraft(store, DATA_FOLDER_ACTOR, stored, draft).id),
    addEdits: (id, edits) =>
      reviewPath(slug, addStep(store, DATA_FOLDER_ACTOR, stored, id, { id: randomId(), edits }).id),
    logExport: (details) => recordAlone(store, DATA_FOLDER_ACTOR, "export.download", stored.id, details),
  };
}

/** A data folder is made only once there is something to store. */
export function folderDestination(dataDir: string, slug: string): ImportDestination {
  const existing = hasDatabase(dataDir) ? openUntilExit(dataDir) : undefined;
  return {
    origin: "",
    remembered: existing && findMatrix(existing, slug)?.importMapping,
    store: ({ file, imported }) =>
      importIntoStore(existing ?? openUntilExit(dataDir, true), DATA_FOLDER_ACTOR, imported, {
        slug,
        fileName: file.name,
      }),
  };
}
