import { removeScope } from "@rolegrid/shared/edits/scopes";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Scope } from "@rolegrid/shared/matrix/schema";
import { count, listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";

export function RemoveScopeDialog({ scope, onClose }: { scope: Scope; onClose(): void }): ReactNode {
  const { matrix, draftStore } = useWorkspace();
  const name = nameOf(scope);
  const inner = (matrix.scopes ?? []).filter(({ within }) => within === scope.key).map(nameOf);
  const resources = matrix.resources.filter((resource) => resource.scope === scope.key).map(nameOf);
  return (
    <FormDialog
      title={`Delete ${name}`}
      submitLabel="Delete scope"
      canSubmit={inner.length === 0}
      onSubmit={() => draftStore.edit(removeScope(matrix, scope.key))}
      onClose={onClose}
    >
      {inner.length > 0 ? (
        <p>
          {name} has {count(inner.length, "scope")} within it. Delete or move {listOf(inner)} first.
        </p>
      ) : (
        <>
          <p>
            {resources.length > 0
              ? `${count(resources.length, "resource becomes", "resources become")} global, and only global roles will give access: ${listOf(resources, "and", 4)}.`
              : "No resource is in this scope."}
          </p>
          <p>Roles that members hold per {name} will count for nothing. They do not become global.</p>
          <p className="text-muted">This goes into the draft. The review shows who loses access.</p>
        </>
      )}
    </FormDialog>
  );
}
