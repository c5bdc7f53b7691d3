import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import { count, listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { useDraftChange, useJob } from "~/entities/analysis/use-job";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";
import { ShowMore } from "~/ui/show-more";
import { Pending } from "~/ui/states";

export function SuggestDialog({ onClose }: { onClose(): void }): ReactNode {
  const { matrix, draftStore } = useWorkspace();
  const job = useJob("hierarchy", useDraftChange());
  const suggestion = job.isPlaceholderData ? undefined : job.data;
  const { edits = [], childRoles = [] } = suggestion ?? {};
  return (
    <FormDialog
      title="Suggested hierarchy"
      submitLabel="Apply"
      canSubmit={edits.length > 0}
      onSubmit={() => draftStore.edit(edits)}
      onClose={onClose}
    >
      {!suggestion && <Pending query={job} />}
      <p className="text-muted" hidden={!suggestion}>
        {edits.length > 0
          ? `With this, ${count(edits.length - childRoles.length, "cell")} need not be set. No role's permissions change, but hasRole counts the inherited roles.`
          : "No role has all that another has and more, so the cells imply no inheritance."}
      </p>
      <ShowMore items={childRoles} step={12}>
        {(shown) =>
          shown.map((role) => (
            <p key={role.key}>
              <strong>{nameOf(role)}</strong> inherits from{" "}
              {listOf(
                (role.inherits ?? []).map((key) => nameIn(matrix.roles, key)),
                "and",
                5,
              )}
            </p>
          ))
        }
      </ShowMore>
    </FormDialog>
  );
}
