import { copyCells } from "@rolegrid/shared/edits/copy";
import { setAccess } from "@rolegrid/shared/edits/set-access";
import { count } from "@rolegrid/shared/text/words";
import { useEffect, useEffectEvent } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { toast, toastError } from "~/lib/toasts";
import type { GridModel } from "./model";

// Its table reader is large, and the first cells need not wait for it.
const loadPasting = () => import("@rolegrid/shared/edits/paste");
const PRELOAD_AFTER_MS = 200;

/** Browsers send these events to the document when the focus is not in a text field. */
export function useClipboard({ gridRef, rows, columns, selection }: GridModel): void {
  const { matrix, draftStore, canEdit, edit } = useWorkspace();

  async function copy(data: DataTransfer): Promise<void> {
    const withLabels = selection.active?.row === 0 && selection.active.column === 0;
    data.setData("text/plain", copyCells(matrix, selection, { withLabels }));
    toast(`Copied ${count(selection.resources.length * selection.roles.length, "cell")}.`);
  }

  async function paste(data: DataTransfer): Promise<void> {
    if (!canEdit || !selection.box) return;
    const shown = {
      resources: rows.flatMap((row) => (row.type === "resource" ? row.resource : [])),
      roles: columns.roles,
    };
    const text = data.getData("text/plain");
    const { wanted, notes } = (await loadPasting()).pasteCells(matrix, text, selection, shown);
    if (!edit(setAccess(draftStore.state.matrix, wanted))) return;
    toast([`Pasted ${count(wanted.length, "cell")}.`, ...notes].join("\n"), { isProblem: notes.length > 0 });
  }

  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== gridRef.current || !event.clipboardData || selection.resources.length === 0) return;
    event.preventDefault();
    (event.type === "copy" ? copy : paste)(event.clipboardData).catch(toastError);
  });

  useEffect(() => {
    const timer = setTimeout(() => loadPasting().catch(console.error), PRELOAD_AFTER_MS);
    const listening = new AbortController();
    for (const type of ["copy", "paste"] as const)
      document.addEventListener(type, onClipboard, { signal: listening.signal });
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, []);
}
