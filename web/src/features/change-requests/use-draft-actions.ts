import { useNavigate } from "react-router";
import { patchDraft } from "~/entities/change-requests/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { toast, toastError } from "~/lib/toasts";

interface DraftActions {
  rename(title: string): Promise<void>;
  discard(): Promise<void>;
  reopen(): Promise<void>;
}

/** Actions on the open draft. They never reject: a failure is shown in a toast. */
export function useDraftActions(): DraftActions {
  const { slug, overview, draftStore, href } = useWorkspace();
  const navigate = useNavigate();

  async function amend(json: { title?: string; status?: "open" | "discarded" }): Promise<void> {
    await draftStore.sync();
    await patchDraft(slug, draftStore.id, json);
    await draftStore.sync();
  }

  const reopen = (): Promise<void> =>
    amend({ status: "open" }).then(() => navigate(href("", { draft: draftStore.id })), toastError);
  return {
    reopen,
    rename: (title) => amend({ title }).catch(toastError),
    discard: () =>
      amend({ status: "discarded" }).then(() => {
        toast("The draft was discarded.", { action: { label: "Undo", run: reopen } });
        return navigate(href("", { version: overview.newest.number }));
      }, toastError),
  };
}
