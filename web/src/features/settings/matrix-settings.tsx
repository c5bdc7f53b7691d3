import { count, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { policyQuery, setApprovalsNeeded } from "~/entities/change-requests/queries";
import { addEnvironment, removeEnvironment } from "~/entities/deployments/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { toast } from "~/lib/toasts";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { SelectField, TextField } from "~/ui/field";
import { Section } from "~/ui/page";
import { Notice, Pending } from "~/ui/states";
import { MatrixName } from "./matrix-name";
import { SettingRow } from "./setting-row";

function Approvals(): ReactNode {
  const { slug, may } = useWorkspace();
  const query = useQuery(policyQuery(slug));
  const [chosen, setChosen] = useState<number>();
  const action = useAction();
  if (!query.data) return <Pending query={query} />;
  const { approvalsNeeded: stored, approverNames, accountCount } = query.data;
  const approvalsNeeded = chosen ?? stored;
  const save = (): Promise<void> =>
    setApprovalsNeeded(slug, approvalsNeeded).then(() =>
      toast(`A new draft needs ${count(approvalsNeeded, "approval")}.`),
    );
  return (
    <Section title="Approvals">
      <div className="flex items-end gap-2">
        <SelectField
          label="Needed to publish"
          className="w-48"
          disabled={!may("matrix:configure")}
          value={approvalsNeeded}
          onChange={({ target }) => setChosen(Number(target.value))}
        >
          {Array.from({ length: 11 }, (_, amount) => amount).map((amount) => (
            <option key={amount} value={amount}>
              {amount === 0 ? "None" : count(amount, "approval")}
              {amount === 1 && stored === 0 && accountCount > 1 && " (suggested)"}
            </option>
          ))}
        </SelectField>
        {may("matrix:configure") && (
          <Button disabled={approvalsNeeded === stored} onClick={() => action.mutate(save)}>
            Save
          </Button>
        )}
      </div>
      <p className="max-w-2xl text-muted">
        {listOf(approverNames, "and", 8)} can approve, but never a draft that they edited. Lowering the number does not
        lower it for drafts that are open, and is logged and announced.
      </p>
      {approvalsNeeded > 0 && approvalsNeeded >= approverNames.length && (
        <Notice>
          With {count(approverNames.length, "approver")},{" "}
          {approvalsNeeded > approverNames.length ? "no draft" : "no draft that an approver edits"} can get{" "}
          {count(approvalsNeeded, "approval")}. Invite another under Accounts.
        </Notice>
      )}
    </Section>
  );
}

function Environments(): ReactNode {
  const { slug, overview, may } = useWorkspace();
  const [isAdding, setAdding] = useState(false);
  const [removing, setRemoving] = useState<string>();
  const add = may("matrix:configure") && (
    <Button icon={Plus} onClick={() => setAdding(true)}>
      Add environment
    </Button>
  );
  return (
    <Section title="Environments" aside={add}>
      <ul className="card divide-y empty:hidden">
        {overview.environments.map(({ name, version }) => (
          <SettingRow key={name} title={name} detail={version === null ? "Nothing is deployed yet" : `At v${version}`}>
            {may("matrix:configure") && (
              <Button aria-label={`Remove ${name}`} onClick={() => setRemoving(name)}>
                Remove
              </Button>
            )}
          </SettingRow>
        ))}
      </ul>
      {isAdding && (
        <FormDialog
          title="Add environment"
          submitLabel="Add"
          onClose={() => setAdding(false)}
          onSubmit={(fields) => addEnvironment(slug, fields.text("name"))}
        >
          <TextField label="Name" name="name" required hint={`Pipelines fetch it as ${slug}@NAME.`} />
        </FormDialog>
      )}
      {removing && (
        <FormDialog
          title={`Remove ${removing}`}
          submitLabel="Remove"
          onClose={() => setRemoving(undefined)}
          onSubmit={() => removeEnvironment(slug, removing)}
        >
          <p>
            Pipelines that fetch it will fail, and what is scheduled for it is cancelled. If you add it again, it is
            back at the version that it had.
          </p>
        </FormDialog>
      )}
    </Section>
  );
}

export function MatrixSettings(): ReactNode {
  return (
    <>
      <MatrixName />
      <Approvals />
      <Environments />
    </>
  );
}
