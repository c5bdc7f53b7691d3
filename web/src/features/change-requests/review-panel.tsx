import { impactInWords } from "@rolegrid/shared/report/change-analysis";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import type { Review } from "~/entities/api/client";
import { withdrawReviewRequest } from "~/entities/change-requests/queries";
import { sessionQuery } from "~/entities/session/queries";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { Notice } from "~/ui/states";
import { PublishForm } from "./publish-form";
import { allMet, approvalRequirements, Requirements, ruleRequirements, useContentRequirements } from "./requirements";
import { UpdateDraftButton } from "./update-draft";
import { useDraftActions } from "./use-draft-actions";
import type { StaleCheck } from "./use-stale-check";
import { VerdictForm } from "./verdict-form";
import { WaitingForReview } from "./waiting-for-review";

/** A warning if the draft or the members changed since the user, or an approver, read the report. */
function staleWarning(
  { draftChanged, membersChanged, isConfirmed }: StaleCheck,
  { approvals }: Review,
  { memberSnapshot, impact, headline }: ChangeReport,
): string | undefined {
  const uncounted = headline.changesScopes ? " Scopes change too, so others may gain or lose." : "";
  const now = `Now ${impactInWords(impact.losing, impact.gaining)}${uncounted}`;
  if (draftChanged) return "The draft changed while this page was open.";
  if (membersChanged) return `The members changed while this page was open. ${now}`;
  const outdated = approvals.find(({ membersAt }) => membersAt !== memberSnapshot.at);
  if (!outdated || isConfirmed) return undefined;
  const { authorName, membersLosing, membersGaining } = outdated;
  return `The members changed after ${authorName} approved, when ${membersLosing} would lose access and ${membersGaining} gain. ${now}`;
}

export function ReviewPanel({
  review,
  report,
  staleCheck,
}: {
  review: Review;
  report: ChangeReport;
  staleCheck: StaleCheck;
}): ReactNode {
  const { slug, overview, matrix, memberSnapshot, draftStore, may } = useWorkspace();
  const draft = useDraft((state) => state.draft);
  const me = useQuery(sessionQuery).data?.account?.id;
  const { discard } = useDraftActions();
  const action = useAction();
  const content = [...useContentRequirements(review, report.edits.length > 0), ...ruleRequirements(report)];
  const approvals = approvalRequirements(review);
  // A worker computes the report, so it lags briefly after a change. Approving and publishing wait for it.
  const isCurrent = report.after === matrix && report.memberSnapshot === memberSnapshot;
  const warning = isCurrent && may("change:publish") && staleWarning(staleCheck, review, report);
  const isReady = isCurrent && allMet(content) && !warning;
  const isRequested = draft?.reviewRequestedAt != null;
  const isApprover = review.mayJudge && isRequested;
  // An approver does not get the publish form until the draft is approved.
  const isPublisher = may("change:publish") && (!isApprover || review.state === "approved");
  const checklist = <Requirements requirements={[...content, ...approvals]} />;
  const withdraw = (): Promise<void> => withdrawReviewRequest(slug, draftStore.id).then(() => draftStore.sync());

  return (
    <>
      {warning && <Notice action={<Button onClick={staleCheck.confirm}>I have looked again</Button>}>{warning}</Notice>}
      {isApprover && (
        <VerdictForm canApprove={isReady} hasApproved={review.approvals.some(({ authorId }) => authorId === me)} />
      )}
      {!isApprover && review.state === "in-review" && <WaitingForReview review={review} />}
      {!isPublisher && checklist}
      {isPublisher && (
        <>
          <h2 className="heading">Publish as v{overview.newest.number + 1}</h2>
          <PublishForm isReady={isReady} hasApprovals={allMet(approvals)} state={review.state}>
            {checklist}
          </PublishForm>
        </>
      )}
      {may("draft:edit") && review.fit !== "current" && <UpdateDraftButton onUpdated={staleCheck.confirm} />}
      {may("draft:edit") && !isApprover && (
        <div className="-mt-2 flex flex-wrap justify-center">
          {isRequested && (
            <Button tone="quiet" onClick={() => action.mutate(withdraw)}>
              Withdraw request
            </Button>
          )}
          <Button tone="quiet" onClick={discard}>
            Discard draft
          </Button>
        </div>
      )}
    </>
  );
}
