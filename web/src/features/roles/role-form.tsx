import { type Fields, updateItem } from "@rolegrid/shared/edits/edit";
import { cloneRole } from "@rolegrid/shared/edits/roles";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import { Copy, Trash2 } from "lucide-react";
import { Fragment, type ReactNode, useState } from "react";
import { RemoveRoleDialog } from "~/entities/roles/remove-role-dialog";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useQueryParams } from "~/lib/use-params";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { Checkbox, SavingField } from "~/ui/field";
import { useNameAndKey } from "~/ui/key-fields";
import { RiskField } from "~/ui/risk-field";
import { RoleChecklist } from "~/ui/role-checklist";

function CloneDialog({ role, onClose }: { role: Role; onClose(): void }): ReactNode {
  const { matrix, draftStore } = useWorkspace();
  const [, changeParams] = useQueryParams();
  const nameAndKey = useNameAndKey(`${nameOf(role)} copy`);
  function clone(): void {
    draftStore.edit(cloneRole(matrix, role, nameAndKey.read()));
    changeParams({ role: nameAndKey.read().key });
  }
  return (
    <FormDialog title={`Clone ${nameOf(role)}`} submitLabel="Clone role" onSubmit={clone} onClose={onClose}>
      {nameAndKey.fields}
    </FormDialog>
  );
}

export function RoleForm({ role }: { role: Role }): ReactNode {
  const { matrix, base, canEdit, edit } = useWorkspace();
  const [dialog, setDialog] = useState<"clone" | "remove">();
  const others = matrix.roles.filter(({ key }) => key !== role.key);
  const offersPeers = hasScopes(matrix) || [...base.roles, ...matrix.roles].some(({ managesPeers }) => managesPeers);
  function update(fields: Fields<"roles">): void {
    // Only one role can be anonymous, so setting the flag here clears it on the others.
    const displaced = others
      .filter(({ anonymous }) => anonymous && fields.anonymous)
      .map(({ key }) => updateItem("roles", key, { anonymous: null }));
    edit([...displaced, updateItem("roles", role.key, fields)]);
  }
  const flagBox = (flag: "anonymous" | "default" | "grantsAll" | "managesPeers", label: string): ReactNode => (
    <Checkbox
      className="-my-1"
      checked={role[flag] ?? false}
      onChange={({ target }) => update({ [flag]: target.checked || null })}
    >
      {label}
    </Checkbox>
  );
  // In the order shown. The type makes the compiler report a new role field that has no control yet.
  const controls: Record<keyof Role, ReactNode> = {
    key: null, // It cannot be changed.
    name: (
      <SavingField
        label="Name"
        hint={`Key: ${role.key}`}
        value={role.name}
        placeholder={role.key}
        onSave={(name) => update({ name: name || null })}
      />
    ),
    description: (
      <SavingField
        multiline
        label="Description"
        value={role.description}
        onSave={(description) => update({ description: description || null })}
      />
    ),
    useCases: (
      <SavingField
        multiline
        label="Use cases, one per line"
        value={role.useCases?.join("\n")}
        onSave={(text) => update({ useCases: text.split("\n").filter(Boolean) })}
      />
    ),
    risk: <RiskField value={role.risk} onChange={(risk) => update({ risk })} />,
    level: (
      <SavingField
        label="Level"
        value={role.level?.toString()}
        onSave={(text) => update({ level: text === "" ? null : Number(text) })}
      />
    ),
    managesPeers: offersPeers && flagBox("managesPeers", "Manages peers: may also manage roles of its own level"),
    anonymous: flagBox("anonymous", "Anonymous: for visitors who are not signed in"),
    default: flagBox("default", "Default: given to new users"),
    grantsAll: flagBox("grantsAll", "All-granting: has whatever its cells do not limit"),
    inherits: (
      <RoleChecklist
        legend="Inherits from"
        items={others}
        chosen={role.inherits ?? []}
        onChange={(inherits) => update({ inherits })}
      />
    ),
    replaces: null, // Merging a role into this one sets it.
  };
  return (
    <fieldset disabled={!canEdit} aria-label="Profile" className="flex min-w-0 flex-col gap-3">
      <h2 className="heading truncate">{nameOf(role)}</h2>
      {Object.entries(controls).map(([field, control]) => (
        <Fragment key={field}>{control}</Fragment>
      ))}
      <div className="flex gap-2">
        <Button icon={Copy} onClick={() => setDialog("clone")}>
          Clone
        </Button>
        <Button icon={Trash2} onClick={() => setDialog("remove")}>
          Delete or merge
        </Button>
      </div>
      {dialog === "clone" && <CloneDialog role={role} onClose={() => setDialog(undefined)} />}
      {dialog === "remove" && <RemoveRoleDialog role={role} onClose={() => setDialog(undefined)} />}
    </fieldset>
  );
}
