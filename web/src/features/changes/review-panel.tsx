import { impactInWords } from "@rolegrid/shared/report/change-story";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import { draftApi, type Review } from "~/entities/api/client";
import { change } from "~/entities/api/live";
import { sessionQuery } from "~/entities/session/queries";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { Notice } from "~/ui/states";
import { AwaitedReview } from "./awaited-review";
import { PublishForm } from "./publish-form";
import { allMet, approvalRequirements, Requirements, ruleRequirements, useContentRequirements } from "./requirements";
import { UpdateDraftButton } from "./update-draft";
import { useDraftActions } from "./use-draft-actions";
import type { Seen } from "./use-seen";
import { VerdictForm } from "./verdict-form";

/** Why the reader must look again before they approve or publish. */
function newsFor(
  { draftChanged, membersChanged, isConfirmed }: Seen,
  { approvals }: Review,
  { memberSnapshot, impact }: ChangeReport,
): string | undefined {
  const now = `Now ${impactInWords(impact.losing, impact.gaining)}`;
  if (draftChanged) return "The draft changed while this page was open.";
  if (membersChanged) return `The members changed while this page was open. ${now}`;
  const outdated = approvals.find(({ membersAt }) => membersAt !== memberSnapshot.at);
  if (!outdated || isConfirmed) return undefined;
  const { authorName, membersLosing, membersGaining } = outdated;
  return `The members changed after ${authorName} approved, when ${membersLosing} would lose access and ${membersGaining} gain. ${now}`;
}

export function ReviewPanel({ review, report, seen }: { review: Review; report: ChangeReport; seen: Seen }): ReactNode {
  const { slug, overview, matrix, memberSnapshot, draftStore, may } = useWorkspace();
  const draft = useDraft((state) => state.draft);
  const me = useQuery(sessionQuery).data?.account?.id;
  const { discard } = useDraftActions();
  const action = useAction();
  const content = [...useContentRequirements(review, report.edits.length > 0), ...ruleRequirements(report)];
  const approvals = approvalRequirements(review);
  // The report follows a change by a moment. Until it has, the reader cannot have seen what they would agree to.
  const isCurrent = report.after === matrix && report.memberSnapshot === memberSnapshot;
  const news = isCurrent && may("change:publish") && newsFor(seen, review, report);
  const isReady = isCurrent && allMet(content) && !news;
  const isRequested = draft?.reviewRequestedAt != null;
  const isJudge = review.mayJudge && isRequested;
  // An approver who has yet to decide sees only that.
  const isPublisher = may("change:publish") && (!isJudge || review.state === "approved");
  const checklist = <Requirements requirements={[...content, ...approvals]} />;
  const withdraw = (): Promise<void> =>
    change(draftApi.review.$delete({ param: { slug, id: draftStore.id } })).then(() => draftStore.sync());

  return (
    <>
      {news && <Notice action={<Button onClick={seen.confirm}>I have looked again</Button>}>{news}</Notice>}
      {isJudge && (
        <VerdictForm canApprove={isReady} hasApproved={review.approvals.some(({ authorId }) => authorId === me)} />
      )}
      {!isJudge && review.state === "in-review" && <AwaitedReview review={review} />}
      {!isPublisher && checklist}
      {isPublisher && (
        <>
          <h2 className="heading">Publish as v{overview.newest.number + 1}</h2>
          <PublishForm isReady={isReady} hasApprovals={allMet(approvals)} state={review.state}>
            {checklist}
          </PublishForm>
        </>
      )}
      {may("draft:edit") && review.fit !== "current" && <UpdateDraftButton onUpdated={seen.confirm} />}
      {may("draft:edit") && !isJudge && (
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
