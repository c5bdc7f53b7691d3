import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import type { Overview } from "~/entities/api/client";
import { reviewFollowUp } from "~/entities/change-requests/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { Badge } from "~/ui/badge";
import { Button, ButtonLink } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { TextAreaField } from "~/ui/field";

/** An emergency publish or a rollback, which an approver has to review after the fact. */
export function FollowUpLine({ followUp }: { followUp: Overview["followUps"][number] }): ReactNode {
  const { slug, href } = useWorkspace();
  const [isReviewing, setReviewing] = useState(false);
  const {
    id,
    kind,
    environment,
    fromVersion: from,
    toVersion: to,
    reason,
    authorName,
    createdAt,
    waitingForMe,
  } = followUp;
  const title =
    kind === "emergency"
      ? `v${to} was published in an emergency`
      : `${environment} was rolled back from v${from} to v${to}`;
  const impact = href("compare", { from, to, members: kind === "emergency" ? "then" : "now" });
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-3">
      <div className="min-w-0 flex-1 basis-60">
        <Link to={impact} className="font-semibold hover:underline">
          {title}
        </Link>{" "}
        <Badge tone="maybe">not reviewed</Badge>
        {reason && <p className="whitespace-pre-line">{reason}</p>}
        <p className="text-muted text-sm">
          {authorName} · {formatTime(createdAt)}
        </p>
      </div>
      <ButtonLink to={impact}>See the impact</ButtonLink>
      {waitingForMe && <Button onClick={() => setReviewing(true)}>Mark as reviewed</Button>}
      {isReviewing && (
        <FormDialog
          title={title}
          submitLabel="Mark as reviewed"
          onClose={() => setReviewing(false)}
          onSubmit={(fields) => reviewFollowUp(slug, id, fields.text("text"))}
        >
          <TextAreaField
            label="Comment"
            name="text"
            hint="It changes no access. To undo a version, revert it in History."
          />
        </FormDialog>
      )}
    </li>
  );
}
