import { useNavigate } from "react-router";
import { call, draftApi } from "~/entities/api/client";
import { refreshOverviews } from "~/entities/matrices/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { toast, toastError } from "~/lib/toasts";

interface DraftActions {
  rename(title: string): Promise<void>;
  discard(): Promise<void>;
  reopen(): Promise<void>;
}

/** Each shows its own failure in a toast. */
export function useDraftActions(): DraftActions {
  const { slug, overview, draftStore, href } = useWorkspace();
  const navigate = useNavigate();

  async function amend(json: { title?: string; status?: "open" | "discarded" }): Promise<void> {
    await draftStore.sync();
    await call(draftApi.$patch({ param: { slug, id: draftStore.id }, json }));
    await Promise.all([draftStore.sync(), refreshOverviews()]);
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
