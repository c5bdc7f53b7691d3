import { removeRole } from "@rolegrid/shared/edits/remove";
import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { count, listOf } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { memberCounts } from "~/entities/members/member-counts";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";
import { SelectField } from "~/ui/field";

// The value of the "What it inherits from" option. A role key cannot start with a space, so they never clash.
const ITS_PARENTS = " parents";

/**
 * Asks which role replaces this one for its members and its child roles. The default is none, so nobody gains access.
 */
export function RemoveRoleDialog({ role, onClose }: { role: Role; onClose(): void }): ReactNode {
  const { matrix, memberSnapshot, draftStore } = useWorkspace();
  const [membersTo, setMembersTo] = useState("");
  const [childrenTo, setChildrenTo] = useState("");
  const members = memberCounts(memberSnapshot, matrix.roles).get(role.key) ?? 0;
  const children = matrix.roles.filter((other) => other.inherits?.includes(role.key));
  const parents = role.inherits ?? [];
  const others = matrix.roles
    .filter((other) => other.key !== role.key)
    .map((other) => (
      <option key={other.key} value={other.key}>
        {nameOf(other)}
      </option>
    ));

  function remove(): void {
    const newParents = childrenTo === ITS_PARENTS ? parents : [childrenTo].filter(Boolean);
    draftStore.edit(removeRole(matrix, role.key, { membersTo: membersTo || undefined, childrenTo: newParents }));
  }
  return (
    <FormDialog title={`Delete ${nameOf(role)}`} submitLabel="Delete role" onSubmit={remove} onClose={onClose}>
      <SelectField
        label="Its members get"
        hint={`${count(members, "member holds", "members hold")} it. To merge it into another role, choose that role.`}
        value={membersTo}
        onChange={({ target }) => setMembersTo(target.value)}
      >
        <option value="">No role in its place</option>
        {others}
      </SelectField>
      {children.length > 0 && (
        <SelectField
          label="Its child roles inherit from"
          hint={`That concerns ${listOf(children.map(nameOf), "and", 4)}.`}
          value={childrenTo}
          onChange={({ target }) => setChildrenTo(target.value)}
        >
          <option value="">No role in its place</option>
          {parents.length > 0 && (
            <option value={ITS_PARENTS}>
              What it inherits from:{" "}
              {listOf(
                parents.map((key) => nameIn(matrix.roles, key)),
                "and",
                3,
              )}
            </option>
          )}
          {others}
        </SelectField>
      )}
      <p className="text-muted">This goes into the draft. The review shows the impact with the move applied.</p>
    </FormDialog>
  );
}
