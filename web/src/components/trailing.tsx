import { type ReactNode, useDeferredValue } from "react";
import { DraftStateContext, useDraftState, useWorkspace, WorkspaceContext } from "~/lib/workspace";

/** What is inside follows an edit a moment later, so that the edit is drawn first. Nothing inside may build an edit from `matrix`. */
export function Trailing({ children }: { children: ReactNode }): ReactNode {
  return (
    <WorkspaceContext value={useDeferredValue(useWorkspace())}>
      <DraftStateContext value={useDeferredValue(useDraftState())}>{children}</DraftStateContext>
    </WorkspaceContext>
  );
}
