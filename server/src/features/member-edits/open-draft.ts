// The routes that change members are apart from the members feature, because they read drafts, and drafts read members.
import { z } from "@hono/zod-openapi";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Db } from "../../platform/db/connection";
import { draftMatrix, requireDraft, requireOpen } from "../change-requests/drafts/drafts";
import type { StoredMatrix } from "../matrices/store";

export const draftIdJson = z
  .string()
  .max(200)
  .optional()
  .openapi({ description: "The id of an open draft, whose scopes are used in place of the published ones." });

export function openDraftMatrix(db: Db, stored: StoredMatrix, id: string | undefined): Matrix | undefined {
  return id === undefined ? undefined : draftMatrix(db, stored, requireOpen(requireDraft(db, stored, id)));
}
