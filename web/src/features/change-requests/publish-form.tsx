import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useRef, useState } from "react";
import { useNavigate } from "react-router";
import type { Review } from "~/entities/api/client";
import { publishDraft, requestReview } from "~/entities/change-requests/queries";
import { titleFrom } from "~/entities/change-requests/titles";
import { UNTITLED } from "~/entities/draft/state";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { toast } from "~/lib/toasts";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { SavingField, TextAreaField } from "~/ui/field";
import { ErrorNotice } from "~/ui/states";
import { useDraftActions } from "./use-draft-actions";

interface Props {
  /** The report on screen is up to date, the user has seen it, and only approvals may be missing. */
  isReady: boolean;
  hasApprovals: boolean;
  state: Review["state"];
  /** The checklist, between the fields and the buttons. */
  children: ReactNode;
}

export function PublishForm({ isReady, hasApprovals, state, children }: Props): ReactNode {
  const { slug, draftStore, memberSnapshot, href, may } = useWorkspace();
  const draft = useDraft((state) => state.draft);
  const { rename } = useDraftActions();
  const navigate = useNavigate();
  const isInReview = state === "in-review" || state === "approved";
  const [typed, setTyped] = useState<string>();
  const [isEmergency, setEmergency] = useState(false);
  const reason = typed ?? draft?.reason ?? "";

  // Clicking a button while the title has focus both saves the title and submits. The submit waits for this save.
  const renaming = useRef(Promise.resolve());

  async function publish(why: string, emergency: boolean): Promise<void> {
    await renaming.current;
    const json = { reason: why, emergency, revision: draft?.revision ?? 0, membersAt: memberSnapshot.at };
    const { number } = await publishDraft(slug, draftStore.id, json).finally(() => void draftStore.sync());
    toast(`Published as v${number}.`);
    await navigate(href("history", { version: number }));
  }
  async function submitForReview(): Promise<void> {
    await renaming.current;
    // Approvers' lists and notifications show only the title, so an untitled draft gets one from its reason.
    if (draftStore.state.draft?.title === UNTITLED) await rename(titleFrom(reason));
    await requestReview(slug, draftStore.id, reason);
    await draftStore.sync();
  }
  const submit = useMutation({
    mutationFn: (intent: string | null | undefined) =>
      intent === "review" ? submitForReview() : publish(reason, false),
  });

  return (
    <>
      <SavingField
        label="Title"
        placeholder={UNTITLED}
        hint={isInReview && "Changing it voids approvals."}
        value={draft?.title === UNTITLED ? "" : draft?.title}
        onSave={(title) => {
          renaming.current = rename(title || UNTITLED);
        }}
      />
      <form
        className="flex flex-col gap-5"
        onSubmit={(event) => {
          event.preventDefault();
          submit.mutate(event.nativeEvent.submitter?.getAttribute("value"));
        }}
      >
        <TextAreaField
          label="Reason"
          required
          hint="Approvers read it, and History keeps it."
          value={reason}
          onChange={({ target }) => setTyped(target.value)}
        />
        {children}
        <ErrorNotice error={submit.error} />
        <div className="flex flex-col gap-2">
          {!isInReview && (
            <Button
              type="submit"
              value="review"
              tone={hasApprovals ? "plain" : "primary"}
              disabled={!isReady || submit.isPending}
            >
              Request review
            </Button>
          )}
          <Button
            type="submit"
            tone={hasApprovals && state !== "in-review" ? "primary" : "plain"}
            disabled={!isReady || !hasApprovals || submit.isPending}
          >
            Publish
          </Button>
          {!hasApprovals && may("change:emergency") && (
            <Button tone="quiet" disabled={!isReady} onClick={() => setEmergency(true)}>
              Publish in an emergency…
            </Button>
          )}
        </div>
      </form>
      {isEmergency && (
        <FormDialog
          title="Publish without approval"
          submitLabel="Publish in an emergency"
          canSubmit={isReady}
          onClose={() => setEmergency(false)}
          onSubmit={(fields) => publish(fields.text("reason"), true)}
        >
          <p className="text-muted">
            The version is marked in History for good, and stays on the approvers' list until one of them has reviewed
            it.
          </p>
          <TextAreaField label="Why it cannot wait" name="reason" required />
        </FormDialog>
      )}
    </>
  );
}
