import { RotateCcw, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { versionApi } from "~/entities/api/client";
import { change } from "~/entities/api/live";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";

const WAYS = {
  restore: { label: "Restore", icon: RotateCcw, title: "Go back to this version, undoing all after it" },
  revert: { label: "Revert", icon: Undo2, title: "Undo this version alone, keeping those after it" },
};

/** Opens a draft, and goes to its review. */
export function UndoVersionButton({ way, version }: { way: keyof typeof WAYS; version: number }): ReactNode {
  const { slug, href, may } = useWorkspace();
  const navigate = useNavigate();
  const action = useAction();
  const { label, ...look } = WAYS[way];
  async function open(): Promise<void> {
    const { id } = await change(versionApi[way].$post({ param: { slug, number: version } }));
    await navigate(href("review", { draft: id }));
  }
  if (!may("draft:edit")) return null;
  return (
    <Button
      {...look}
      aria-label={`${label} v${version}`}
      disabled={action.isPending}
      onClick={() => action.mutate(open)}
    >
      {label}
    </Button>
  );
}
