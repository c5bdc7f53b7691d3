import { formatNumber } from "@rolegrid/shared/text/words";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "~/components/button";
import { Dialog } from "~/components/dialog";
import { FileDrop } from "~/components/file-drop";
import { ErrorNotice, Loading, WarningList } from "~/components/states";
import { call, matrixApi, withFile } from "~/lib/api";
import { refreshOverviews } from "~/lib/queries";
import { useWorkspace } from "~/lib/workspace";

export function LoadMembersDialog({ onClose }: { onClose(): void }): ReactNode {
  const { slug } = useWorkspace();
  const load = useMutation({
    mutationFn: (file: File) =>
      call(matrixApi.members.import.$post({ param: { slug }, query: { fileName: file.name } }, withFile(file))),
    onSuccess: refreshOverviews,
  });
  const result = load.data;
  return (
    <Dialog wide title="Load members" onClose={onClose}>
      <ErrorNotice error={load.error} />
      {load.isPending && <Loading />}
      {!load.isPending && !result && (
        <FileDrop
          label="Choose a file, or drop it here"
          hint="CSV: id,roles with ; between roles, or one user,role pair a line. It replaces the present list."
          onFile={load.mutate}
        />
      )}
      {result && (
        <>
          <p>
            {formatNumber(result.added)} added, {formatNumber(result.changed)} changed, {formatNumber(result.removed)}{" "}
            removed.
          </p>
          <WarningList warnings={result.warnings} />
          <Button tone="primary" className="self-end" onClick={onClose}>
            Done
          </Button>
        </>
      )}
    </Dialog>
  );
}
