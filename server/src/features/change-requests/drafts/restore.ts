import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Db } from "../../../platform/db/connection";
import { Refusal } from "../../../platform/refusal";
import type { Actor } from "../../activity/actor";
import type { StoredMatrix } from "../../matrices/store";
import { loadVersion } from "../../matrices/versions";
import { openDraft } from "./drafts";
import type { Draft } from "./store";

/** Opens a draft that makes the matrix equal to an older version. No existing version changes. */
export function restoreVersion(db: Db, actor: Actor, stored: StoredMatrix, number: number): Draft {
  const edits = editsBetween(loadVersion(db, stored).matrix, loadVersion(db, stored, number).matrix);
  if (edits.length === 0) {
    throw new Refusal("conflict", {
      message: `The newest version is already the same as v${number}.`,
      remedy: "There is nothing to restore.",
    });
  }
  return openDraft(db, actor, stored, { title: `Restore v${number}`, edits });
}
