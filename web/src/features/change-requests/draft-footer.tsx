import { count, formatNumber } from "@rolegrid/shared/text/words";
import clsx from "clsx";
import { CloudOff, Redo2, Undo2 } from "lucide-react";
import { memo, type ReactNode } from "react";
import { useDraftChange, useJob } from "~/entities/analysis/use-job";
import { LoadMembersButton } from "~/entities/members/load-members";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { useShortcut } from "~/lib/use-shortcut";
import { Badge } from "~/ui/badge";
import { Button, ButtonLink, IconButton } from "~/ui/button";
import { useDraftActions } from "./use-draft-actions";

function NewcomersBadge({ who, lost, gained }: { who: string; lost: number; gained: number }): ReactNode {
  const verbs = [lost > 0 && "lose", gained > 0 && "gain"].filter(Boolean);
  return (
    verbs.length > 0 && (
      <Badge tone="maybe">
        {who} {verbs.join(" and ")}
      </Badge>
    )
  );
}

/**
 * The draft's impact in a few badges. It also runs before the first edit, so that the worker has the
 * matrix in advance.
 */
const Headline = memo((): ReactNode => {
  const { isDraft } = useWorkspace();
  const { data, error, isPlaceholderData } = useJob("summary", useDraftChange());
  if (!isDraft) return null;
  if (!data) return <span className="text-muted">{error?.message ?? "Counting…"}</span>;
  const { editCount, losing, gaining, one, many, rulesBroken: broken, newcomers, hasMore, changesScopes } = data;
  return (
    <span
      className={clsx(
        "flex flex-wrap items-center gap-x-2.5 gap-y-1",
        isPlaceholderData && "opacity-50 transition-opacity delay-300",
      )}
    >
      <strong className="font-semibold">{count(editCount, "edit")}</strong>
      {changesScopes && losing === 0 ? (
        <Badge tone="maybe">some may lose access</Badge>
      ) : (
        <Badge tone={losing > 0 ? "deny" : "plain"}>{count(losing, `${one} loses`, `${many} lose`)} access</Badge>
      )}
      {changesScopes && gaining === 0 ? (
        <Badge tone="maybe">some may gain</Badge>
      ) : (
        <Badge tone={gaining > 0 ? "allow" : "plain"}>
          {formatNumber(gaining)} {gaining === 1 ? "gains" : "gain"}
        </Badge>
      )}
      <NewcomersBadge who="visitors" lost={newcomers.visitorLosses} gained={newcomers.visitorGains} />
      <NewcomersBadge who="new users" lost={newcomers.newUserLosses} gained={newcomers.newUserGains} />
      {broken > 0 && <Badge tone="deny">{count(broken, "rule")} broken</Badge>}
      {hasMore && <Badge tone="accent">more in the review</Badge>}
    </span>
  );
});

function SaveStatus(): ReactNode {
  const { draftStore } = useWorkspace();
  const failure = useDraft((state) => state.failure);
  const unsent = useDraft((state) => state.unsent.length);
  if (!failure) return <span className="text-muted">{unsent === 0 ? "Saved" : "Saving…"}</span>;
  const isRefused = failure.kind !== "offline" && failure.kind !== "signed-out";
  const label = failure.kind === "signed-out" ? "Signed out" : isRefused && unsent > 0 ? "Not saved" : "Offline";
  return (
    <span className="flex flex-wrap items-center gap-1.5 font-semibold">
      <CloudOff size={15} aria-hidden />
      {label}
      {unsent > 0 && <span className="font-normal text-muted">· {count(unsent, "step")} kept here, to be sent</span>}
      {isRefused && <span className="font-normal">{failure.message}</span>}
      {isRefused && unsent > 0 && <Button onClick={() => draftStore.dropUnsent()}>Drop unsent steps</Button>}
    </span>
  );
}

const DraftButtons = memo((): ReactNode => {
  const { isDraft, draftStore, href } = useWorkspace();
  const { discard } = useDraftActions();
  const undoable = useDraft((state) => state.undoable);
  const redoable = useDraft((state) => state.redoable);
  if (!isDraft) return null;
  return (
    <>
      <Button icon={Undo2} title="Undo (Ctrl+Z)" disabled={undoable.length === 0} onClick={() => draftStore.undo()}>
        Undo
      </Button>
      <IconButton
        tone="plain"
        label="Redo"
        icon={Redo2}
        disabled={redoable.length === 0}
        onClick={() => draftStore.redo()}
      />
      <Button onClick={discard}>Discard</Button>
      <ButtonLink tone="primary" to={href("review")}>
        Review changes
      </ButtonLink>
    </>
  );
});

export function DraftFooter(): ReactNode {
  const { isDraft, canEdit, draftStore, overview, may } = useWorkspace();
  const redo = (): void => void (canEdit && draftStore.redo());
  useShortcut("mod+z", () => void (canEdit && draftStore.undo()));
  useShortcut("mod+shift+z", redo);
  useShortcut("mod+y", redo);
  if (!may("draft:edit"))
    return (
      <footer className="border-t bg-sunken px-4 py-2 text-muted">
        You can read this matrix. To edit it, ask an admin for the editor role.
      </footer>
    );
  if (!canEdit) return null;
  const isApproved = overview.drafts.some(({ id, approvals }) => id === draftStore.id && approvals > 0);

  // The footer also shows before the first edit. If it appeared only then, the grid would shift under the pointer.
  return (
    <footer className="flex min-h-13 shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-t bg-sunken px-4 py-2">
      <div role="status" className="flex flex-1 flex-wrap items-center gap-x-2.5 gap-y-1 max-sm:basis-full">
        <Headline key={draftStore.id} />
        {!isDraft && (
          <span className="text-muted">
            Your first edit opens a draft. Nothing changes for anyone until it is published.
          </span>
        )}
        {isDraft && <SaveStatus />}
        {isApproved && <Badge tone="accent">an edit voids its approvals</Badge>}
      </div>
      {overview.memberCount === 0 && <LoadMembersButton>Load members to count people</LoadMembersButton>}
      <DraftButtons />
    </footer>
  );
}
