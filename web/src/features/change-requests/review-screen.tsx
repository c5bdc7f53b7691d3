import { count, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Pencil } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Link, Navigate } from "react-router";
import { useDraftChange, useJob } from "~/entities/analysis/use-job";
import { reviewQuery } from "~/entities/change-requests/queries";
import { StateBadge } from "~/entities/change-requests/state-badge";
import { reasonWithoutTitle } from "~/entities/change-requests/titles";
import { UNTITLED } from "~/entities/draft/state";
import { refreshOverviews } from "~/entities/matrices/queries";
import { ReportDownloads } from "~/entities/reports/downloads";
import { Report } from "~/entities/reports/report";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { Badge } from "~/ui/badge";
import { ButtonLink } from "~/ui/button";
import { Page, PanelSection } from "~/ui/page";
import { Pending } from "~/ui/states";
import { ClosedDraftNotice } from "./closed-draft-notice";
import { Discussion } from "./discussion";
import { ReviewPanel } from "./review-panel";
import { useStaleCheck } from "./use-stale-check";

function Deployed(): ReactNode {
  const deployed = useWorkspace().overview.environments.filter(({ version }) => version !== null);
  if (deployed.length === 0) return null;
  return (
    <PanelSection title="Deployed">
      {deployed.map(({ name, version }) => (
        <p key={name}>
          {name} <Badge>v{version}</Badge>
        </p>
      ))}
    </PanelSection>
  );
}

function DraftReview(): ReactNode {
  const { slug, canEdit, baseVersion, memberSnapshot, draftStore, href } = useWorkspace();
  const draft = useDraft((state) => state.draft);
  const query = useQuery({ ...reviewQuery(slug, draftStore.id), enabled: draft !== undefined });
  const review = query.isFetchedAfterMount ? query.data : undefined;
  const staleCheck = useStaleCheck();
  const job = useJob("report", useDraftChange());
  // The review is polled more often than the overview, so it learns of a new version first. The checklist needs both.
  const fit = review?.fit ?? "current";
  useEffect(() => void (fit !== "current" && refreshOverviews()), [fit]);

  const isOpen = (draft?.status ?? "open") === "open";
  const report = job.data;
  if (!report) return <Pending query={job} />;
  const roles = new Set(report.comparison.cells.map(({ role }) => role)).size;
  const reason = draft?.reason && reasonWithoutTitle(draft.title, draft.reason);
  const events = review?.remarks ?? [];
  const lead = (
    <>
      {review && isOpen && <StateBadge state={review.state} />} v{baseVersion} → draft ·{" "}
      {count(report.edits.length, "edit")}
      {review && ` by ${listOf(review.editors.map(({ name }) => name))}`}
      {roles > 0 && `, changing what ${count(roles, "role")} can do`}
    </>
  );
  const aside = (
    <>
      {isOpen &&
        (review ? <ReviewPanel review={review} report={report} staleCheck={staleCheck} /> : <Pending query={query} />)}
      <Deployed />
      {draft && <ReportDownloads changeRef={{ draft: draft.id }} report={report} />}
    </>
  );
  const edit = canEdit && (
    <ButtonLink icon={Pencil} to={href("")}>
      Edit
    </ButtonLink>
  );
  return (
    <Page title={draft?.title ?? UNTITLED} lead={lead} actions={edit} aside={aside}>
      {!isOpen && <ClosedDraftNotice />}
      {draft?.publishedVersion && memberSnapshot.at !== null && (
        <p className="-my-2 text-muted">
          This counts today's members.{" "}
          <Link className="link" to={href("compare", { from: draft.publishedVersion - 1, to: draft.publishedVersion })}>
            The version keeps the impact that it had.
          </Link>
        </p>
      )}
      {reason && <blockquote className="-my-1 whitespace-pre-line border-edge border-l-2 pl-3">{reason}</blockquote>}
      <Report
        report={report}
        changeRef={draft && { draft: draft.id }}
        discussion={{
          size: events.filter(({ text, kind }) => text && kind !== "request").length,
          panel: <Discussion report={report} events={events} />,
        }}
      />
    </Page>
  );
}

export function ReviewScreen(): ReactNode {
  const { isDraft, draftStore, href } = useWorkspace();
  return isDraft ? <DraftReview key={draftStore.id} /> : <Navigate to={href("changes")} replace />;
}
