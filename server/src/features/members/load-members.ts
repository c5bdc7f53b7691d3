import { importMembers } from "@rolegrid/shared/import/import-members";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import type { Warning } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { matchMemberRoles } from "@rolegrid/shared/members/match-roles";
import type { Member } from "@rolegrid/shared/members/member";
import { count } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import type { Actor } from "../activity/actor";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { locationFault } from "./check-assignments";
import type { LoadMode, MemberChange } from "./member-changes";
import { planChanges } from "./member-changes";
import type { LoadPreview } from "./preview";
import { previewOf, requirePreviewed } from "./preview";
import { saveChanges } from "./save-members";
import { findMembers } from "./store";

const PARTIAL_REMEDY =
  "Replacing would remove everyone on the other pages. Merge each page instead, or join the users of all pages into one plain list.";

interface LoadOptions {
  mode: LoadMode;
  /** Only report what would change. */
  isPreview: boolean;
  /** From a preview. If it is given, the load is refused unless it makes exactly the previewed changes. */
  digest?: string;
  /** An open draft, whose scopes the file is read with. The preview still judges by the published version. */
  draft?: Matrix;
}

function unpublishedScopeWarnings(published: Matrix, listed: readonly Member[]): Warning[] {
  const total = listed.filter(({ scopedRoles }) =>
    scopedRoles?.some(({ scope }) => locationFault(published, scope)),
  ).length;
  if (total === 0) return [];
  const message = `${count(total, "member has", "members have")} roles in a scope that only the draft has. Those roles give nothing until it is published, and who loses and gains access is counted by the published version.`;
  return [{ message }];
}

/** A file in the plain `id,roles` form may come from a script that does not know of scoped roles. */
function droppedAssignmentWarnings(listed: readonly Member[], changes: readonly MemberChange[]): Warning[] {
  const total = changes.filter(({ before, after }) => before?.scopedRoles && after).length;
  if (total === 0 || listed.some(({ scopedRoles }) => scopedRoles)) return [];
  const message = `The file has no scoped or expiring roles, so it removes those of ${count(total, "member")}. The roles that it lists are held everywhere.`;
  return [{ message }];
}

export async function loadMembers(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  file: InputFile,
  { mode, isPreview, digest, draft }: LoadOptions,
): Promise<LoadPreview & { warnings: Warning[] }> {
  const { scopes } = draft ?? loadVersion(db, stored).matrix;
  const parsed = await importMembers(file, { scopes, refusePartial: mode === "merge" ? undefined : PARTIAL_REMEDY });
  const newest = loadVersion(db, stored);
  const matched = matchMemberRoles(parsed.members, draft ? [newest.matrix.roles, draft.roles] : [newest.matrix.roles]);
  const plan = (): MemberChange[] => {
    const planned = planChanges(findMembers(db, stored), matched.members, mode);
    return digest === undefined ? planned : requirePreviewed(newest.version.number, planned, digest);
  };
  const changes = isPreview
    ? plan()
    : await saveChanges(db, actor, stored, plan, { action: "members.load", source: file.name, mode });
  const warnings = [
    ...(draft ? unpublishedScopeWarnings(newest.matrix, matched.members) : []),
    ...droppedAssignmentWarnings(matched.members, changes),
    ...parsed.warnings,
    ...matched.warnings,
  ];
  return { ...previewOf(newest, changes), warnings };
}
