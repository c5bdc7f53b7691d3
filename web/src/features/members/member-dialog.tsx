import { findByKey } from "@rolegrid/shared/matrix/lookup";
import type { Member } from "@rolegrid/shared/members/member";
import { type ReactNode, useState } from "react";
import { saveMember } from "~/entities/members/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";
import { TextField } from "~/ui/field";
import { RoleChecklist } from "~/ui/role-checklist";

/** Edits `member`, or adds one. */
export function MemberDialog({ member, onClose }: { member?: Member; onClose(): void }): ReactNode {
  const { slug, matrix } = useWorkspace();
  const [fields, setFields] = useState<Member>(member ?? { id: "", roles: [] });
  const unknown = (member?.roles ?? []).filter((key) => !findByKey(matrix.roles, key)).map((key) => ({ key }));
  const input = (field: "id" | "name" | "email") => ({
    value: fields[field] ?? "",
    onChange: ({ target }: { target: { value: string } }) => setFields({ ...fields, [field]: target.value }),
  });
  const save = (): Promise<void> => saveMember(slug, { ...fields, id: fields.id.trim(), isNew: !member });
  return (
    <FormDialog
      title={member ? "Edit member" : "Add a member"}
      submitLabel="Save member"
      onSubmit={save}
      onClose={onClose}
    >
      <TextField
        label="Id"
        required
        disabled={member !== undefined}
        hint="As your application knows them."
        {...input("id")}
      />
      <TextField label="Name" {...input("name")} />
      <TextField label="Email" {...input("email")} />
      <RoleChecklist
        legend="Roles"
        items={[...matrix.roles, ...unknown]}
        chosen={fields.roles}
        onChange={(roles) => setFields({ ...fields, roles })}
      />
    </FormDialog>
  );
}
