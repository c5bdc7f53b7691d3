import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { count, listOf } from "@rolegrid/shared/text/words";
import { ArrowLeft, ArrowRight, Pin, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { memberCounts } from "~/entities/members/member-counts";
import { RemoveRoleDialog } from "~/entities/roles/remove-role-dialog";
import { useWorkspace } from "~/entities/workspace/workspace";
import { RiskBadge } from "~/ui/badge";
import { Button, ButtonLink, IconButton } from "~/ui/button";
import { PanelSection } from "~/ui/page";
import { AccessControl } from "./access-control";
import type { GridModel } from "./model";
import { PanelTitle } from "./panel-title";
import { toggled } from "./view";

export function RolePanel({ model, role }: { model: GridModel; role: Role }): ReactNode {
  const { matrix, memberSnapshot, canEdit, href } = useWorkspace();
  const { pinnedRoles, change } = model.view;
  const [isRemoving, setRemoving] = useState(false);
  const parents = (role.inherits ?? []).map((key) => nameIn(matrix.roles, key));
  const detail = (
    <>
      <code>{role.key}</code> <RiskBadge risk={role.risk} />
    </>
  );
  return (
    <>
      <PanelTitle detail={detail}>{nameOf(role)}</PanelTitle>
      <p>
        {parents.length > 0 ? `Inherits from ${listOf(parents, "and", 5)}.` : "Has no parent role."}{" "}
        {memberSnapshot.roleSets.length > 0 &&
          `${count(memberCounts(memberSnapshot, matrix.roles).get(role.key) ?? 0, "member holds", "members hold")} it.`}
      </p>
      <ButtonLink to={href("roles", { role: role.key })}>Open its profile</ButtonLink>
      <PanelSection title="In your view">
        <div className="flex gap-2">
          <Button
            icon={Pin}
            aria-pressed={pinnedRoles.includes(role.key)}
            onClick={() => change({ pin: toggled(pinnedRoles, role.key) })}
          >
            Pin
          </Button>
          <IconButton tone="plain" icon={ArrowLeft} label="Move left" onClick={() => model.moveRole(role.key, -1)} />
          <IconButton tone="plain" icon={ArrowRight} label="Move right" onClick={() => model.moveRole(role.key, 1)} />
        </div>
      </PanelSection>
      <AccessControl model={model} title="Set for every shown resource" />
      {canEdit && (
        <Button icon={Trash2} className="self-start" onClick={() => setRemoving(true)}>
          Delete role
        </Button>
      )}
      {isRemoving && <RemoveRoleDialog role={role} onClose={() => setRemoving(false)} />}
    </>
  );
}
