import { dayOf } from "@rolegrid/shared/text/day";
import { listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useNavigate } from "react-router";
import { accessReviewsQuery, startAccessReview } from "~/entities/access-reviews/queries";
import { ReviewProgress } from "~/entities/access-reviews/review-progress";
import { MemberPicker, type PickedMember } from "~/entities/members/member-picker";
import { versionQuery } from "~/entities/versions/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import type { FormFields } from "~/lib/form";
import { formatDay } from "~/lib/format";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { Checkbox, TextField } from "~/ui/field";
import { Page } from "~/ui/page";
import { RoleChecklist } from "~/ui/role-checklist";
import { Empty, Pending } from "~/ui/states";
import { ReviewerChecklist } from "./reviewer-checklist";

const TWO_WEEKS_MS = 14 * 86_400_000;

function StartDialog({ onClose }: { onClose(): void }): ReactNode {
  const { slug, overview, href } = useWorkspace();
  const navigate = useNavigate();
  const published = useQuery(versionQuery(slug, overview.newest.number)).data?.matrix;
  const [roles, setRoles] = useState<string[]>([]);
  const [members, setMembers] = useState<PickedMember[]>([]);
  const [reviewers, setReviewers] = useState<string[]>([]);
  async function start({ text }: FormFields): Promise<void> {
    const json = {
      title: text("title"),
      due: text("due"),
      quarterly: text("quarterly") !== "",
      roles,
      members: members.map(({ id }) => id),
      reviewers,
    };
    await navigate(href("access-review", await startAccessReview(slug, json)));
  }
  return (
    <FormDialog
      wide
      title="Start an access review"
      submitLabel="Start"
      canSubmit={roles.length + members.length > 0 && reviewers.length > 0}
      onClose={onClose}
      onSubmit={start}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField label="Title" name="title" required />
        <TextField
          label="Due"
          name="due"
          type="date"
          min={dayOf()}
          defaultValue={dayOf(Date.now() + TWO_WEEKS_MS)}
          required
        />
        <RoleChecklist
          legend="Roles: what they have, and who holds them"
          items={published?.roles ?? []}
          chosen={roles}
          onChange={setRoles}
        />
        <div className="flex flex-col gap-4">
          {overview.memberCount > 0 && (
            <MemberPicker legend="Members: each of their roles" chosen={members} onChange={setMembers} />
          )}
          <ReviewerChecklist chosen={reviewers} onChange={setReviewers} />
        </div>
      </div>
      <Checkbox name="quarterly">Start it again every quarter</Checkbox>
    </FormDialog>
  );
}

export function AccessReviewsScreen(): ReactNode {
  const { slug, href, may } = useWorkspace();
  const query = useQuery(accessReviewsQuery(slug));
  const [isStarting, setStarting] = useState(false);
  const reviews = query.data?.reviews;
  const start = may("access-review:manage") && (
    <Button tone="primary" icon={Plus} onClick={() => setStarting(true)}>
      Start an access review
    </Button>
  );
  return (
    <Page
      title="Access reviews"
      lead="Go through who has what, keep or revoke each item, and keep the evidence."
      // Not while loading: for an empty list the button moves, and a click on it would be lost.
      actions={reviews !== undefined && reviews.length > 0 && start}
    >
      {!reviews && <Pending query={query} />}
      {reviews?.length === 0 && (
        <Empty title="No access reviews yet" actions={start}>
          An approver starts one for some roles or members, once or every quarter.
        </Empty>
      )}
      <ul className="card divide-y empty:hidden">
        {reviews?.map((review) => (
          <li key={review.id} className="flex flex-col gap-1 px-4 py-3">
            <Link to={href("access-review", { id: review.id })} className="self-start font-semibold hover:underline">
              {review.title}
            </Link>
            <ReviewProgress review={review} />
            <p className="text-muted text-sm">
              v{review.version} · reviewed by {listOf(review.reviewers.map(({ name }) => name))}
              {review.repeatsAt && ` · starts again ${formatDay(review.repeatsAt)}`}
            </p>
          </li>
        ))}
      </ul>
      {isStarting && <StartDialog onClose={() => setStarting(false)} />}
    </Page>
  );
}
