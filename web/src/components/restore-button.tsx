import { useMutation } from "@tanstack/react-query";
import { RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { call, versionApi } from "~/lib/api";
import { refreshOverviews } from "~/lib/queries";
import { toastError } from "~/lib/toasts";
import { useWorkspace } from "~/lib/workspace";
import { Button } from "./button";

/** Opens a draft that brings the version back, and goes to its review. */
export function RestoreButton({ version }: { version: number }): ReactNode {
  const { slug, href } = useWorkspace();
  const navigate = useNavigate();
  const restore = useMutation({
    mutationFn: () => call(versionApi.restore.$post({ param: { slug, number: version } })),
    async onSuccess({ id }) {
      await refreshOverviews();
      await navigate(href("review", { draft: id }));
    },
    onError: toastError,
  });
  return (
    <Button
      icon={RotateCcw}
      aria-label={`Restore v${version}`}
      disabled={restore.isPending}
      onClick={() => restore.mutate()}
    >
      Restore
    </Button>
  );
}
