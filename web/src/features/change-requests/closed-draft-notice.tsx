import { count } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { createDraft } from "~/entities/change-requests/queries";
import { UNTITLED } from "~/entities/draft/state";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { toastError } from "~/lib/toasts";
import { Button, ButtonLink } from "~/ui/button";
import { Notice } from "~/ui/states";
import { useDraftActions } from "./use-draft-actions";

/** Says that the draft was published or discarded, and offers to save any edits that came too late. */
export function ClosedDraftNotice(): ReactNode {
  const { slug, overview, draftStore, href, may } = useWorkspace();
  const { reopen } = useDraftActions();
  const navigate = useNavigate();
  const draft = useDraft((state) => state.draft);
  const unsent = useDraft((state) => state.unsent);

  async function moveUnsent(): Promise<void> {
    const json = { title: UNTITLED, edits: unsent.flatMap((step) => step.edits) };
    const { id } = await createDraft(slug, json);
    draftStore.dropUnsent();

    await navigate(href("", { draft: id }));
  }

  const actions = (
    <>
      {draft?.status === "discarded" && may("draft:edit") && <Button onClick={reopen}>Reopen</Button>}
      {unsent.length > 0 ? (
        <>
          <Button onClick={() => moveUnsent().catch(toastError)}>Move them to a new draft</Button>
          <Button onClick={() => draftStore.dropUnsent()}>Drop them</Button>
        </>
      ) : (
        <ButtonLink to={href("", { version: overview.newest.number })}>Open the newest version</ButtonLink>
      )}
    </>
  );
  return (
    <Notice action={actions}>
      This draft was {draft?.publishedVersion ? `published as v${draft.publishedVersion}` : "discarded"}.
      {unsent.length > 0 && ` You made ${count(unsent.length, "more step")} that it does not have.`}
    </Notice>
  );
}
