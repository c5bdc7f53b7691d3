import { addItem } from "@rolegrid/shared/edits/edit";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";
import { useNameAndKey } from "~/ui/key-fields";
import { RoleChecklist } from "~/ui/role-checklist";

export function AddRoleDialog({ onAdded, onClose }: { onAdded(key: string): void; onClose(): void }): ReactNode {
  const { matrix, draftStore } = useWorkspace();
  const nameAndKey = useNameAndKey();
  const [inherits, setInherits] = useState<string[]>([]);
  function add(): void {
    const role = { ...nameAndKey.read(), inherits };
    draftStore.edit([addItem("roles", role)]);
    onAdded(role.key);
  }
  return (
    <FormDialog title="Add a role" submitLabel="Add role" onSubmit={add} onClose={onClose}>
      {nameAndKey.fields}
      {matrix.roles.length > 0 && (
        <RoleChecklist legend="Inherits from" items={matrix.roles} chosen={inherits} onChange={setInherits} />
      )}
    </FormDialog>
  );
}
