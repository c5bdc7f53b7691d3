// A file with a team column can be loaded only once the matrix has that scope. These let a draft add it.
import { addScope } from "@rolegrid/shared/edits/scopes";
import { InputError, type Problem } from "@rolegrid/shared/input-error";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import { count } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { useAction } from "~/lib/use-action";
import { Button, ButtonLink } from "~/ui/button";
import { ErrorNotice, Notice } from "~/ui/states";

export function missingScopeIn(error: unknown): Problem["missingScope"] {
  return error instanceof InputError
    ? error.problems.find(({ missingScope }) => missingScope)?.missingScope
    : undefined;
}

/** The server's remedy names a command, so the dialog words its own. */
export function MissingScopeError({ error }: { error: InputError }): ReactNode {
  const remedy = "Add the scope to the matrix, or remove the column if it does not limit the roles.";
  const problems = error.problems.map((problem) => (problem.missingScope ? { ...problem, remedy } : problem));
  return <ErrorNotice error={new InputError(problems)} />;
}

/** The open draft's id, if it is saved and has a scope that its base version lacks. */
export function useDraftWithNewScopes(): string | undefined {
  const { matrix, base, isOpen } = useWorkspace();
  const id = useDraft((state) => state.draft?.id);
  return isOpen && matrix.scopes?.some(({ key }) => !findByKey(base.scopes ?? [], key)) ? id : undefined;
}

/** Offers to add the scope that a refused file needs. `onAdded` is called once the server has the draft. */
export function AddScopeOffer({ error, onAdded }: { error: unknown; onAdded(): void }): ReactNode {
  const { matrix, canEdit, edit, draftStore } = useWorkspace();
  const action = useAction();
  const scope = missingScopeIn(error);
  if (!scope || !canEdit || findByKey(matrix.scopes ?? [], scope.key)) return null;
  const word = nameOf(scope).toLowerCase();
  const unscoped = matrix.resources.filter((resource) => resource.scope === undefined).length;
  const add = async (): Promise<void> => {
    if (!edit(addScope(matrix, scope, { forUnscoped: true }))) return;
    await draftStore.sync();
    onAdded();
  };
  return (
    <Notice
      action={
        <Button tone="primary" onClick={() => action.mutate(add)}>
          Make this matrix per {word}
        </Button>
      }
    >
      A draft can add the scope “{word}”{unscoped > 0 && ` and put ${count(unscoped, "resource")} in it`}. The file is
      then read again.
    </Notice>
  );
}

export function DraftScopesNotice(): ReactNode {
  const { href } = useWorkspace();
  return (
    <Notice action={<ButtonLink to={href("review")}>Review the draft</ButtonLink>}>
      The file is read with the scopes of your draft. Load it, and then publish the draft.
    </Notice>
  );
}
