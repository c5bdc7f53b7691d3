import { listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Link2 } from "lucide-react";
import type { ReactNode } from "react";
import { InviteButton } from "~/entities/accounts/invite-button";
import type { Review } from "~/entities/api/client";
import { policyQuery } from "~/entities/change-requests/queries";
import { useMay } from "~/entities/session/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { copyText } from "~/lib/clipboard";
import { Button } from "~/ui/button";

/** Names the approvers who can still approve a requested review, and offers a link to send them. */
export function WaitingForReview({ review: { editors, approvals } }: { review: Review }): ReactNode {
  const { slug, href } = useWorkspace();
  const mayInvite = useMay("accounts:manage");
  const policy = useQuery(policyQuery(slug)).data;
  if (!policy) return null;
  const ineligible = [...editors.map(({ name }) => name), ...approvals.map(({ authorName }) => authorName)];
  const names = policy.approverNames.filter((name) => !ineligible.includes(name));
  return (
    <section aria-label="Waiting for review" className="flex flex-col gap-2 rounded-lg bg-accent-soft p-3">
      <h2 className="heading">Waiting for review</h2>
      <p>
        {names.length > 0
          ? `${listOf(names, "or", 5)} can approve it. It waits for them under Changes.`
          : `Nobody else can approve it yet.${mayInvite ? "" : " Ask an admin to invite an approver."}`}
      </p>
      {names.length === 0 && mayInvite && (
        <InviteButton suggested={{ role: "approver", matrix: slug }}>Invite an approver</InviteButton>
      )}
      <Button icon={Link2} onClick={() => copyText(location.origin + href("review"), "the link to this review")}>
        Copy link
      </Button>
    </section>
  );
}
