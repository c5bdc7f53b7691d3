import { findByKey } from "@rolegrid/shared/matrix/lookup";
import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import type { Member } from "@rolegrid/shared/members/member";
import { type ReactNode, useState } from "react";
import { useDraftWithNewScopes } from "~/entities/members/missing-scope";
import { saveMember } from "~/entities/members/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";
import { TextField } from "~/ui/field";
import { RoleChecklist } from "~/ui/role-checklist";
import { AssignmentFields, rethrowWithRowNumbers, withTrimmedIds } from "./assignment-fields";

/** Edits `member`, or adds one. */
export function MemberDialog({ member, onClose }: { member?: Member; onClose(): void }): ReactNode {
  const { slug, matrix } = useWorkspace();
  const [fields, setFields] = useState<Member>(member ?? { id: "", roles: [] });
  const unknown = (member?.roles ?? []).filter((key) => !findByKey(matrix.roles, key)).map((key) => ({ key }));
  const input = (field: "id" | "name" | "email") => ({
    value: fields[field] ?? "",
    onChange: ({ target }: { target: { value: string } }) => setFields({ ...fields, [field]: target.value }),
  });
  const [rows, setRows] = useState(() => (member?.scopedRoles ?? []).map((assignment, id) => ({ id, assignment })));
  const isScoped = hasScopes(matrix) || member?.scopedRoles !== undefined;
  const draft = useDraftWithNewScopes();
  function save(): Promise<void> {
    const scopedRoles = isScoped ? rows.map(({ assignment }) => withTrimmedIds(assignment)) : undefined;
    return saveMember(slug, { ...fields, id: fields.id.trim(), scopedRoles, draft, isNew: !member }).catch(
      rethrowWithRowNumbers,
    );
  }
  return (
    <FormDialog
      wide={isScoped}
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
        legend={isScoped ? "Global roles" : "Roles"}
        items={[...matrix.roles, ...unknown]}
        chosen={fields.roles}
        onChange={(roles) => setFields({ ...fields, roles })}
      />
      {isScoped && <AssignmentFields rows={rows} onChange={setRows} />}
    </FormDialog>
  );
}
