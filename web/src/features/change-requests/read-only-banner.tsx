import type { ReactNode } from "react";
import { UndoVersionButton } from "~/entities/change-requests/undo-version-button";
import { useWorkspace } from "~/entities/workspace/workspace";
import { ButtonLink } from "~/ui/button";
import { Notice } from "~/ui/states";
import { ClosedDraftNotice } from "./closed-draft-notice";

export function ReadOnlyBanner(): ReactNode {
  const { isOpen, isDraft, baseVersion, overview, href } = useWorkspace();
  const newest = overview.newest.number;
  if (isOpen) return null;
  const actions = (
    <>
      <UndoVersionButton kind="restore" version={baseVersion} />
      <ButtonLink to={href("", { version: newest })}>Open v{newest}</ButtonLink>
    </>
  );
  return (
    <div className="border-b p-2">
      {isDraft ? (
        <ClosedDraftNotice />
      ) : (
        <Notice action={actions}>This is v{baseVersion}, an older version. It cannot be edited.</Notice>
      )}
    </div>
  );
}
