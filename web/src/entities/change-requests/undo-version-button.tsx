import { RotateCcw, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { createUndoDraft } from "./queries";

const UNDO_KINDS = {
  restore: { label: "Restore", icon: RotateCcw, title: "Go back to this version, undoing all after it" },
  revert: { label: "Revert", icon: Undo2, title: "Undo this version alone, keeping those after it" },
};

/** Creates a draft that restores or reverts a version, and opens its review. */
export function UndoVersionButton({ kind, version }: { kind: keyof typeof UNDO_KINDS; version: number }): ReactNode {
  const { slug, href, may } = useWorkspace();
  const navigate = useNavigate();
  const action = useAction();
  const { label, ...buttonProps } = UNDO_KINDS[kind];
  async function open(): Promise<void> {
    const { id } = await createUndoDraft(slug, version, kind);
    await navigate(href("review", { draft: id }));
  }
  if (!may("draft:edit")) return null;
  return (
    <Button
      {...buttonProps}
      aria-label={`${label} v${version}`}
      disabled={action.isPending}
      onClick={() => action.mutate(open)}
    >
      {label}
    </Button>
  );
}
