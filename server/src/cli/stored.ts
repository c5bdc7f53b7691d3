import { randomId } from "@rolegrid/shared/random-id";
import { DATA_FOLDER_ACTOR } from "../features/activity/actor";
import { recordAlone } from "../features/activity/write";
import { addStep, draftMatrix, openDraft, requireDraft } from "../features/change-requests/drafts/drafts";
import { reviewPath } from "../features/change-requests/reviews/review-path";
import { deployedVersion } from "../features/deployments/environments";
import { listDismissals } from "../features/findings/store";
import { importIntoStore } from "../features/imports/store-import";
import { findMatrix, requireMatrix } from "../features/matrices/store";
import { versionAt } from "../features/matrices/version-store";
import { loadVersion } from "../features/matrices/versions";
import { findMembers } from "../features/members/store";
import { type Db, openDatabase } from "../platform/db/connection";
import { hasDatabase } from "./files";
import type { ImportDestination } from "./import-destination";
import type { MatrixRepository } from "./stored-source";

export function openUntilExit(dataDir: string, create = false): Db {
  const db = openDatabase(dataDir, { create });
  process.once("exit", () => db.$client.close());
  return db;
}

export function folderRepository(dataDir: string, slug: string): MatrixRepository {
  const db = openUntilExit(dataDir);
  const stored = requireMatrix(db, slug);
  return {
    newestVersion: stored.newestVersion,
    membersSince: stored.membersSince,
    deployedVersion: (name) => deployedVersion(db, stored, name),
    versionAt: (moment) => versionAt(db, stored, moment),
    version(number) {
      const { matrix, version } = loadVersion(db, stored, number);
      return { ...version, matrix };
    },
    draft(id) {
      const draft = requireDraft(db, stored, id);
      return { ...draft, matrix: draftMatrix(db, stored, draft) };
    },
    dismissed: () => listDismissals(db, stored).map(({ findingId }) => findingId),
    members: (at) => findMembers(db, stored, { at }),
    openDraft: (draft) => reviewPath(slug, openDraft(db, DATA_FOLDER_ACTOR, stored, draft).id),
    addEdits: (id, edits) => reviewPath(slug, addStep(db, DATA_FOLDER_ACTOR, stored, id, { id: randomId(), edits }).id),
    logExport: (details) => recordAlone(db, DATA_FOLDER_ACTOR, "export.download", stored.id, details),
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
