import { useMutation } from "@tanstack/react-query";
import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "~/components/button";
import { TextAreaField } from "~/components/field";
import { ErrorNotice } from "~/components/states";
import { draftApi } from "~/lib/api";
import { change } from "~/lib/live";
import { toast } from "~/lib/toasts";
import { useWorkspace } from "~/lib/workspace";

export function VerdictForm({ canApprove, hasApproved }: { canApprove: boolean; hasApproved: boolean }): ReactNode {
  const { slug, session, sessionState, population } = useWorkspace();
  const [text, setText] = useState("");
  const judge = useMutation({
    mutationFn: (verdict: "approve" | "request-changes") =>
      change(
        draftApi.verdict.$post({
          param: { slug, id: session.id },
          json: { verdict, text, revision: sessionState.draft?.revision ?? 0, membersAt: population.at },
        }),
      ),
    onSuccess(_, verdict) {
      setText("");
      toast(verdict === "approve" ? "Approved." : "Sent back to its editors.");
    },
  });
  return (
    <section aria-label="Your review" className="flex flex-col gap-2">
      <h2 className="font-semibold text-[0.9375rem]">{hasApproved ? "You approved this" : "Your review"}</h2>
      <TextAreaField label="Comment" rows={2} value={text} onChange={({ target }) => setText(target.value)} />
      <ErrorNotice error={judge.error} />
      {!hasApproved && (
        <Button
          tone="primary"
          icon={Check}
          disabled={!canApprove || judge.isPending}
          onClick={() => judge.mutate("approve")}
        >
          Approve
        </Button>
      )}
      <Button disabled={judge.isPending} onClick={() => judge.mutate("request-changes")}>
        Ask for changes
      </Button>
    </section>
  );
}
