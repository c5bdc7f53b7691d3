import { type ReactNode, useMemo } from "react";
import { useTrailing } from "~/lib/use-settled";
import { DraftStateContext, useDraftState, useWorkspace, WorkspaceContext } from "~/lib/workspace";

/** What is inside follows an edit a moment later, so that the edit is drawn first. Nothing inside may build an edit from `matrix`. */
export function Trailing({ children }: { children: ReactNode }): ReactNode {
  const [workspace, state] = [useWorkspace(), useDraftState()];
  const present = useMemo(() => ({ workspace, state }), [workspace, state]);
  const past = useTrailing(present);
  // Another draft or version is no edit.
  const shown = past.workspace.session === workspace.session ? past : present;
  return (
    <WorkspaceContext value={shown.workspace}>
      <DraftStateContext value={shown.state}>{children}</DraftStateContext>
    </WorkspaceContext>
  );
}
