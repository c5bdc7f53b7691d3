import { importMembers } from "@rolegrid/shared/import/import-members";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import type { Warning } from "@rolegrid/shared/input-error";
import { matchMemberRoles } from "@rolegrid/shared/members/match-roles";
import type { Db } from "../../platform/db/connection";
import type { Actor } from "../activity/actor";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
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
}

export async function loadMembers(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  file: InputFile,
  { mode, isPreview, digest }: LoadOptions,
): Promise<LoadPreview & { warnings: Warning[] }> {
  const parsed = await importMembers(file, { refusePartial: mode === "merge" ? undefined : PARTIAL_REMEDY });
  const newest = loadVersion(db, stored);
  const matched = matchMemberRoles(parsed.members, [newest.matrix.roles]);
  const plan = (): MemberChange[] => {
    const planned = planChanges(findMembers(db, stored), matched.members, mode);
    return digest === undefined ? planned : requirePreviewed(newest.version.number, planned, digest);
  };
  const changes = isPreview
    ? plan()
    : await saveChanges(db, actor, stored, plan, { action: "members.load", source: file.name, mode });
  return { ...previewOf(newest, changes), warnings: [...parsed.warnings, ...matched.warnings] };
}
