import { type Conflict, MERGE_SIDES, type MergeSide } from "@rolegrid/shared/merge/conflict-resolver";
import { count } from "@rolegrid/shared/text/words";
import { useMutation } from "@tanstack/react-query";
import { GitMerge } from "lucide-react";
import { type ReactNode, useState } from "react";
import { rebaseDraft } from "~/entities/change-requests/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { toast } from "~/lib/toasts";
import { Button } from "~/ui/button";
import { Dialog } from "~/ui/dialog";
import { ErrorNotice } from "~/ui/states";

type ConflictChoice = Conflict & { keep: MergeSide };

interface ConflictsProps {
  conflicts: Conflict[];
  error: unknown;
  onResolve(choices: ConflictChoice[]): void;
  onClose(): void;
}

function ConflictsDialog({ conflicts, error, onResolve, onClose }: ConflictsProps): ReactNode {
  const newest = useWorkspace().overview.newest.number;
  // The key is the whole conflict, not its id, so that a choice is dropped if either side changes.
  const [sides, setSides] = useState(new Map<string, MergeSide>());
  const choices = conflicts.flatMap((conflict) => {
    const keep = sides.get(JSON.stringify(conflict));
    return keep ? { ...conflict, keep } : [];
  });
  return (
    <Dialog wide title={`Settle ${count(conflicts.length, "conflict")}`} onClose={onClose}>
      <p className="text-muted">
        This draft and v{newest} disagree here. Everything else is joined as it is. Choose what to keep.
      </p>
      {conflicts.map((conflict) => (
        <fieldset key={conflict.id} className="grid min-w-0 grid-cols-2 gap-2">
          <legend className="mb-1.5 max-w-full font-semibold">{conflict.subject}</legend>
          {MERGE_SIDES.map((side) => (
            <label
              key={side}
              className="card flex cursor-pointer items-start gap-2 p-3 has-checked:border-accent has-checked:bg-accent-soft"
            >
              <input
                type="radio"
                name={conflict.id}
                className="mt-1"
                checked={sides.get(JSON.stringify(conflict)) === side}
                onChange={() => setSides(new Map(sides).set(JSON.stringify(conflict), side))}
              />
              <span className="min-w-0">
                <span className="block text-muted text-sm">
                  {side === "draft" ? "This draft" : `Published, v${newest}`}
                </span>
                {conflict[side]}
              </span>
            </label>
          ))}
        </fieldset>
      ))}
      <ErrorNotice error={error} />
      <Button
        tone="primary"
        className="self-end"
        disabled={choices.length < conflicts.length}
        onClick={() => onResolve(choices)}
      >
        Keep these
      </Button>
    </Dialog>
  );
}

/** Merges the versions published since the draft began into the draft, and asks about conflicts. */
export function UpdateDraftButton({ onUpdated }: { onUpdated(): void }): ReactNode {
  const { slug, overview, draftStore } = useWorkspace();
  const [conflicts, setConflicts] = useState<Conflict[]>([]);
  const update = useMutation({
    mutationFn: (choices: ConflictChoice[]) => rebaseDraft(slug, draftStore.id, { choices }),
    async onSuccess(result) {
      setConflicts(result.conflicts);
      if (result.conflicts.length > 0) return;
      await draftStore.sync();
      onUpdated();
      toast(`The draft now starts from v${result.draft.baseVersion}. Check its impact again.`);
    },
  });
  return (
    <>
      <Button icon={GitMerge} disabled={update.isPending} onClick={() => update.mutate([])}>
        Update draft to v{overview.newest.number}
      </Button>
      {conflicts.length > 0 ? (
        <ConflictsDialog
          conflicts={conflicts}
          error={update.error}
          onResolve={update.mutate}
          onClose={() => setConflicts([])}
        />
      ) : (
        <ErrorNotice error={update.error} />
      )}
    </>
  );
}
