import { useMutation } from "@tanstack/react-query";
import clsx from "clsx";
import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { submitVerdict } from "~/entities/change-requests/queries";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { toast, toastError } from "~/lib/toasts";
import { Button } from "~/ui/button";
import { TextAreaField } from "~/ui/field";

export function VerdictForm({ canApprove, hasApproved }: { canApprove: boolean; hasApproved: boolean }): ReactNode {
  const { slug, draftStore, memberSnapshot } = useWorkspace();
  const draft = useDraft((state) => state.draft);
  const [text, setText] = useState("");
  const submit = useMutation({
    mutationFn: (verdict: "approve" | "request-changes") =>
      submitVerdict(slug, draftStore.id, {
        verdict,
        text,
        revision: draft?.revision ?? 0,
        membersAt: memberSnapshot.at,
      }),
    onSuccess(_, verdict) {
      setText("");
      toast(verdict === "approve" ? "Approved." : "Sent back to its editors.");
    },
    onError: toastError,
  });
  return (
    <section aria-label="Your review" className="flex flex-col gap-2">
      <h2 className="heading">{hasApproved ? "You approved this" : "Your review"}</h2>
      <TextAreaField label="Comment" rows={2} value={text} onChange={({ target }) => setText(target.value)} />
      {/* On a phone this panel comes after a long report, so the buttons are pinned to the screen once approving is possible. */}
      <div
        className={clsx(
          "grid gap-2",
          canApprove &&
            !hasApproved &&
            "grid-cols-2 bg-surface lg:grid-cols-1 max-lg:fixed max-lg:inset-x-0 max-lg:bottom-0 max-lg:z-10 max-lg:border-t max-lg:p-3 max-lg:*:h-11",
        )}
      >
        {!hasApproved && (
          <Button
            tone="primary"
            icon={Check}
            disabled={!canApprove || submit.isPending}
            onClick={() => submit.mutate("approve")}
          >
            Approve
          </Button>
        )}
        <Button disabled={submit.isPending} onClick={() => submit.mutate("request-changes")}>
          Request changes
        </Button>
      </div>
    </section>
  );
}
