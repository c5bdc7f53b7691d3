import { count } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { rollBack } from "~/entities/deployments/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";
import { TextAreaField } from "~/ui/field";
import { Pending } from "~/ui/states";
import { useVersionReport } from "./use-version-report";

export function RollbackDialog({
  name,
  onClose,
  ...move
}: {
  name: string;
  from: number;
  to: number;
  onClose(): void;
}): ReactNode {
  const { slug, overview, href } = useWorkspace();
  // The versions are fixed when the dialog opens, so the server refuses the rollback if someone deploys meanwhile.
  const [{ from, to }] = useState(move);
  const { report, query } = useVersionReport(from, to);
  const impact = report?.headline;
  return (
    <FormDialog
      title={`Roll ${name} back to v${to}`}
      submitLabel="Roll back"
      onClose={onClose}
      onSubmit={(fields) => rollBack(slug, name, { from, reason: fields.text("reason") })}
    >
      {impact ? (
        <p>
          {count(impact.gaining, `${impact.one} gains`, `${impact.many} gain`)} access, and{" "}
          {count(impact.losing, "loses", "lose")} some.{" "}
          {impact.changesScopes && "Scopes change too, so others may gain or lose. "}
          <Link className="link" to={href("compare", { from, to, members: "now" })}>
            See who
          </Link>
        </p>
      ) : (
        <Pending query={query} />
      )}
      {overview.approvalsNeeded > 0 && (
        <p className="text-muted">This can bring back revoked access, so another approver reviews it afterwards.</p>
      )}
      <TextAreaField label="Reason" name="reason" rows={2} />
    </FormDialog>
  );
}
