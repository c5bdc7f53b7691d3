import { useMutation } from "@tanstack/react-query";
import { Check, Circle } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useNavigate } from "react-router";
import { Button } from "~/components/button";
import { SavingField, TextAreaField } from "~/components/field";
import { PanelSection } from "~/components/page";
import { ErrorNotice } from "~/components/states";
import { call, draftApi } from "~/lib/api";
import { UNTITLED } from "~/lib/draft-session";
import { refreshOverviews } from "~/lib/queries";
import { toast } from "~/lib/toasts";
import { useWorkspace } from "~/lib/workspace";
import { UpdateDraftButton } from "./update-draft";
import { useDraftActions } from "./use-draft-actions";

function Requirement({ isMet, children }: { isMet: boolean; children: ReactNode }): ReactNode {
  const Icon = isMet ? Check : Circle;
  return (
    <li className={isMet ? "flex gap-1.5 text-muted" : "flex gap-1.5 font-medium"}>
      <Icon size={14} role="img" aria-label={isMet ? "done" : "not yet"} className="mt-[3px] shrink-0" />
      {children}
    </li>
  );
}

export function PublishPanel({ hasEdits }: { hasEdits: boolean }): ReactNode {
  const { slug, overview, baseVersion, session, sessionState, href } = useWorkspace();
  const { draft, unsent } = sessionState;
  const { rename, discard } = useDraftActions();
  const navigate = useNavigate();
  const [reason, setReason] = useState("");
  // Leaving the title for the Publish button starts both; the title must arrive first.
  const renaming = useRef(Promise.resolve());
  const newest = overview.newest.number;
  const isUpToDate = baseVersion >= newest;
  const isSaved = draft !== undefined && unsent.length === 0;

  const publish = useMutation({
    mutationFn: () =>
      renaming.current.then(() =>
        call(
          draftApi.publish.$post({ param: { slug, id: session.id }, json: { reason, revision: draft?.revision ?? 0 } }),
        ),
      ),
    async onSuccess({ number }) {
      await refreshOverviews();
      toast(`Published as v${number}.`);
      await navigate(href("history", { version: number }));
    },
    onError: () => refreshOverviews(),
    onSettled: () => void session.sync(),
  });

  return (
    <>
      <h2 className="font-semibold text-[0.9375rem]">Publish as v{newest + 1}</h2>
      <SavingField
        label="Title"
        placeholder={UNTITLED}
        value={draft?.title === UNTITLED ? "" : draft?.title}
        onSave={(title) => {
          renaming.current = rename(title || UNTITLED);
        }}
      />
      <form
        className="flex flex-col gap-5"
        onSubmit={(event) => {
          event.preventDefault();
          publish.mutate();
        }}
      >
        <TextAreaField
          label="Reason"
          required
          hint="Kept in History for good."
          value={reason}
          onChange={({ target }) => setReason(target.value)}
        />
        <PanelSection title="Before it can be published">
          <ul className="flex flex-col gap-1">
            {!hasEdits && <Requirement isMet={false}>It changes nothing yet</Requirement>}
            <Requirement isMet={isSaved}>
              {isSaved ? "Every edit is saved" : "Some edits are not saved yet"}
            </Requirement>
            <Requirement isMet={isUpToDate}>
              {isUpToDate ? `Up to date with v${newest}` : `v${newest} was published after this draft began`}
            </Requirement>
            <Requirement isMet={reason.trim() !== ""}>A reason is given</Requirement>
          </ul>
        </PanelSection>
        <ErrorNotice error={isUpToDate && publish.error} />
        <Button type="submit" tone="primary" disabled={!hasEdits || !isSaved || !isUpToDate || publish.isPending}>
          Publish
        </Button>
      </form>
      {!isUpToDate && <UpdateDraftButton onUpdated={publish.reset} />}
      <Button tone="quiet" onClick={discard}>
        Discard draft
      </Button>
    </>
  );
}
