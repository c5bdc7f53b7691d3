import { count, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import {
  type AccessReview,
  accessReviewsQuery,
  closeAccessReview,
  requestEvidenceFile,
  updateAccessReview,
} from "~/entities/access-reviews/queries";
import { ReviewProgress } from "~/entities/access-reviews/review-progress";
import { DownloadLink } from "~/entities/downloads/download-link";
import { sessionQuery } from "~/entities/session/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatDay } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { useQueryParams } from "~/lib/use-params";
import { Button, ButtonLink } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { Page, PanelSection } from "~/ui/page";
import { Empty, Notice, Pending } from "~/ui/states";
import { ReviewItems } from "./review-items";
import { ReviewerChecklist } from "./reviewer-checklist";

const DOWNLOADS = [
  ["markdown", "Evidence report (Markdown)"],
  ["csv", "Every decision (CSV)"],
  ["removals", "Role assignments to remove (CSV)"],
] as const;

function AccessReviewPanel({ review }: { review: AccessReview }): ReactNode {
  const { slug, may } = useWorkspace();
  const [reviewers, setReviewers] = useState<string[]>();
  const [isClosing, setClosing] = useState(false);
  const action = useAction();

  const mayManage = may("access-review:manage");
  const isOpen = review.closedAt === null;
  const undecided = review.items - review.decided;
  return (
    <>
      <PanelSection title="Reviewers">
        <p>{listOf(review.reviewers.map(({ name }) => name))}</p>
        {mayManage && isOpen && (
          <button
            type="button"
            className="link self-start"
            onClick={() => setReviewers(review.reviewers.map(({ id }) => id))}
          >
            Change reviewers
          </button>
        )}
      </PanelSection>
      {review.repeatsAt && (
        <PanelSection title="Quarterly">
          <p>The next starts {formatDay(review.repeatsAt)}.</p>
          {mayManage && (
            <button
              type="button"
              className="link self-start"
              onClick={() => action.mutate(() => updateAccessReview(slug, review.id, { quarterly: false }))}
            >
              Stop repeating
            </button>
          )}
        </PanelSection>
      )}
      {mayManage && isOpen && (
        <Button tone={undecided === 0 ? "primary" : "plain"} onClick={() => setClosing(true)}>
          Close the review…
        </Button>
      )}
      <PanelSection title="Download">
        {DOWNLOADS.map(([format, label]) => (
          <DownloadLink key={format} request={() => requestEvidenceFile(slug, review.id, { format })}>
            {label}
          </DownloadLink>
        ))}
      </PanelSection>
      {reviewers && (
        <FormDialog
          title="Change reviewers"
          submitLabel="Save"
          canSubmit={reviewers.length > 0}
          onClose={() => setReviewers(undefined)}
          onSubmit={() => updateAccessReview(slug, review.id, { reviewers })}
        >
          <ReviewerChecklist chosen={reviewers} onChange={setReviewers} />
        </FormDialog>
      )}
      {isClosing && (
        <FormDialog
          title="Close the review"
          submitLabel="Close the review"
          onClose={() => setClosing(false)}
          onSubmit={() => closeAccessReview(slug, review.id, { leaveUndecided: undecided > 0 })}
        >
          <p>
            Its decisions become final. Revoked grants go into a draft, and revoked role assignments onto a list for
            your identity provider.
          </p>
          {undecided > 0 && (
            <Notice>
              {count(undecided, "item has", "items have")} no decision, and the evidence will say "not reviewed".
            </Notice>
          )}
        </FormDialog>
      )}
    </>
  );
}

function describeOutcome(outcome: NonNullable<AccessReview["outcome"]>): string {
  const { draftStatus, publishedVersion, newestVersion, revoked, stillGranted } = outcome;
  const statusTexts = {
    open: "is not published yet",
    discarded: "was discarded",
    published: `was published as v${publishedVersion}`,
  };
  const draft = draftStatus ? `The draft with the revoked grants ${statusTexts[draftStatus]}. ` : "";
  const remaining =
    stillGranted > 0
      ? `still has ${stillGranted} of the ${count(revoked, "revoked grant")}`
      : "has none of the revoked grants";
  return `${draft}The newest version, v${newestVersion}, ${remaining}. `;
}

export function AccessReviewScreen(): ReactNode {
  const { slug, href } = useWorkspace();
  const [params] = useQueryParams();
  const query = useQuery(accessReviewsQuery(slug));
  const me = useQuery(sessionQuery).data?.account?.id;
  const review = query.data?.reviews.find(({ id }) => id === Number(params.get("id")));
  if (!query.data) return <Pending query={query} />;
  if (!review)
    return (
      <Empty
        title="There is no such access review"
        actions={<ButtonLink to={href("access-reviews")}>All access reviews</ButtonLink>}
      />
    );
  const { title, version, closedAt, closerName, draftId, reviewers, outcome } = review;
  return (
    <Page title={title} lead={<ReviewProgress review={review} />} aside={<AccessReviewPanel review={review} />}>
      {closedAt !== null && (
        <Notice action={draftId && <ButtonLink to={href("review", { draft: draftId })}>Open the draft</ButtonLink>}>
          {closerName} closed this review of v{version}. {outcome && describeOutcome(outcome)}Role assignments are
          removed in your identity provider: download the list.
        </Notice>
      )}
      <ReviewItems review={review} isReviewer={closedAt === null && reviewers.some(({ id }) => id === me)} />
    </Page>
  );
}
