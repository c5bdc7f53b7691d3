import { InputError } from "@rolegrid/shared/input-error";
import { nameOf, requireItem } from "@rolegrid/shared/matrix/lookup";
import { setExceptions } from "@rolegrid/shared/rules/fixes";
import { describeViolation } from "@rolegrid/shared/rules/sentences";
import type { Violation } from "@rolegrid/shared/rules/violation";
import { dayOf } from "@rolegrid/shared/text/day";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { roleSetIds } from "~/entities/analysis/change-report";
import { MemberPicker, type PickedMember } from "~/entities/members/member-picker";
import { sessionQuery } from "~/entities/session/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import type { FormFields } from "~/lib/form";
import { FormDialog } from "~/ui/dialog";
import { TextAreaField, TextField } from "~/ui/field";

export function ExceptionDialog({ violation, onClose }: { violation: Violation; onClose(): void }): ReactNode {
  const { matrix, memberSnapshot, draftStore } = useWorkspace();
  const { role, member, people, items: covers } = violation;
  const [picked, pick] = useState<PickedMember[]>(member ? [member] : []);
  const me = useQuery(sessionQuery).data?.account?.name;
  function add({ text }: FormFields): void {
    const terms = { covers, reason: text("reason").trim(), owner: text("owner").trim(), until: text("until") };
    if (!terms.reason || !terms.owner)
      throw new InputError({ message: "An exception needs a reason and an owner.", remedy: "Fill in both." });
    const added = role === undefined ? picked.map(({ id }) => ({ member: id, ...terms })) : [{ role, ...terms }];
    const rule = requireItem(matrix, "rules", violation.rule.key);
    draftStore.edit([setExceptions(rule, [...(rule.exceptions ?? []), ...added])]);
  }
  return (
    <FormDialog
      title={`Exception to ${nameOf(violation.rule)}`}
      submitLabel="Add exception"
      canSubmit={role !== undefined || picked.length > 0}
      onClose={onClose}
      onSubmit={add}
    >
      <p className="text-muted">
        {describeViolation(matrix, violation)} The exception goes into the draft, and stands out in its review.
      </p>
      {people && (
        <MemberPicker legend="For" roleSets={roleSetIds(memberSnapshot, people)} chosen={picked} onChange={pick} />
      )}
      <TextAreaField label="Reason" name="reason" rows={2} required />
      <div className="flex gap-2">
        <TextField label="Owner" name="owner" className="flex-1" defaultValue={me} required />
        <TextField label="Last day" name="until" type="date" min={dayOf()} max="9999-12-31" required />
      </div>
    </FormDialog>
  );
}
