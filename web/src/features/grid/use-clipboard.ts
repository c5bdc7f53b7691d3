import { copyCells } from "@rolegrid/shared/edits/copy";
import { pasteCells } from "@rolegrid/shared/edits/paste";
import { setAccess } from "@rolegrid/shared/edits/set-access";
import { count } from "@rolegrid/shared/text/words";
import { useEffect, useEffectEvent } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { toast, toastError } from "~/lib/toasts";
import type { GridModel } from "./model";

/**
 * Copies and pastes cells. It listens on the document, which gets clipboard events when the focus is not in a text
 * field.
 */
export function useClipboard({ gridRef, rows, columns, selection }: GridModel): void {
  const { matrix, draftStore, canEdit, edit } = useWorkspace();

  function copy(data: DataTransfer): void {
    const withLabels = selection.active?.row === 0 && selection.active.column === 0;
    data.setData("text/plain", copyCells(matrix, selection, { withLabels }));
    toast(`Copied ${count(selection.resources.length * selection.roles.length, "cell")}.`);
  }

  function paste(data: DataTransfer): void {
    if (!canEdit || !selection.bounds) return;
    const shown = {
      resources: rows.flatMap((row) => (row.type === "resource" ? row.resource : [])),
      roles: columns.roles,
    };
    const text = data.getData("text/plain");
    const { wanted, notes } = pasteCells(matrix, text, selection, shown);
    if (!edit(setAccess(draftStore.state.matrix, wanted))) return;
    toast([`Pasted ${count(wanted.length, "cell")}.`, ...notes].join("\n"), { isProblem: notes.length > 0 });
  }

  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== gridRef.current || !event.clipboardData || selection.resources.length === 0) return;
    event.preventDefault();
    try {
      (event.type === "copy" ? copy : paste)(event.clipboardData);
    } catch (error) {
      toastError(error);
    }
  });

  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["copy", "paste"] as const)
      document.addEventListener(type, onClipboard, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
