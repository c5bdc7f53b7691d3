import { type Fields, updateItem } from "@rolegrid/shared/edits/edit";
import { cloneRole } from "@rolegrid/shared/edits/roles";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { Copy, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { RemoveRoleDialog } from "~/entities/roles/remove-role-dialog";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useQueryParams } from "~/lib/use-params";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { Checkbox, SavingField } from "~/ui/field";
import { useNameAndKey } from "~/ui/key-fields";
import { RiskField } from "~/ui/risk-field";
import { RoleChecklist } from "~/ui/role-checklist";

const FLAGS = {
  anonymous: "Anonymous: for visitors who are not signed in",
  default: "Default: given to new users",
  grantsAll: "All-granting: has whatever its cells do not limit",
};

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
  const { matrix, canEdit, edit } = useWorkspace();
  const [dialog, setDialog] = useState<"clone" | "remove">();
  const others = matrix.roles.filter(({ key }) => key !== role.key);
  function update(fields: Fields<"roles">): void {
    // Only one role can be anonymous, so setting the flag here clears it on the others.
    const displaced = others
      .filter(({ anonymous }) => anonymous && fields.anonymous)
      .map(({ key }) => updateItem("roles", key, { anonymous: null }));
    edit([...displaced, updateItem("roles", role.key, fields)]);
  }
  return (
    <fieldset disabled={!canEdit} aria-label="Profile" className="flex min-w-0 flex-col gap-3">
      <h2 className="heading truncate">{nameOf(role)}</h2>
      <SavingField
        label="Name"
        hint={`Key: ${role.key}`}
        value={role.name}
        placeholder={role.key}
        onSave={(name) => update({ name: name || null })}
      />
      <SavingField
        multiline
        label="Description"
        value={role.description}
        onSave={(description) => update({ description: description || null })}
      />
      <SavingField
        multiline
        label="Use cases, one per line"
        value={role.useCases?.join("\n")}
        onSave={(text) => update({ useCases: text.split("\n").filter(Boolean) })}
      />
      <div className="grid grid-cols-2 gap-2">
        <RiskField value={role.risk} onChange={(risk) => update({ risk })} />
        <SavingField
          label="Level"
          value={role.level?.toString()}
          onSave={(text) => update({ level: text === "" ? null : Number(text) })}
        />
      </div>
      <div>
        {(["anonymous", "default", "grantsAll"] as const).map((flag) => (
          <Checkbox
            key={flag}
            checked={role[flag] ?? false}
            onChange={({ target }) => update({ [flag]: target.checked || null })}
          >
            {FLAGS[flag]}
          </Checkbox>
        ))}
      </div>
      <RoleChecklist
        legend="Inherits from"
        items={others}
        chosen={role.inherits ?? []}
        onChange={(inherits) => update({ inherits })}
      />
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
