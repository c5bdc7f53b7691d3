import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import { suggestHierarchy } from "@rolegrid/shared/edits/roles";
import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import { count, listOf } from "@rolegrid/shared/text/words";
import { type ReactNode, useMemo } from "react";
import { FormDialog } from "~/components/dialog";
import { ShowMore } from "~/components/show-more";
import { useWorkspace } from "~/lib/workspace";

export function SuggestDialog({ onClose }: { onClose(): void }): ReactNode {
  const { matrix, session } = useWorkspace();
  const edits = useMemo(() => suggestHierarchy(matrix), [matrix]);
  const heirs = useMemo(
    () => replayEdits(matrix, edits).roles.filter(({ inherits }) => inherits?.length),
    [matrix, edits],
  );
  return (
    <FormDialog
      title="Suggested hierarchy"
      submitLabel="Apply"
      canSubmit={edits.length > 0}
      onSubmit={() => session.edit(edits)}
      onClose={onClose}
    >
      <p className="text-muted">
        {edits.length > 0
          ? `With this, ${count(edits.length - heirs.length, "cell")} need not be set. Nobody's access changes.`
          : "No role has all that another has and more, so the cells imply no inheritance."}
      </p>
      <ShowMore items={heirs} step={12}>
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
