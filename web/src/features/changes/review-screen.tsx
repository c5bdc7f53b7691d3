import { count } from "@rolegrid/shared/text/words";
import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { Navigate } from "react-router";
import { ButtonLink } from "~/components/button";
import { Page } from "~/components/page";
import { Report } from "~/components/report/report";
import { changeReport } from "~/lib/change-report";
import { UNTITLED } from "~/lib/draft-session";
import { useWorkspace } from "~/lib/workspace";
import { PublishPanel } from "./publish-panel";
import { ClosedDraftNotice } from "./read-only-banner";

export function ReviewScreen(): ReactNode {
  const { isDraft, canEdit, base, baseVersion, matrix, population, session, sessionState, href } = useWorkspace();
  if (!isDraft) return <Navigate to={href("changes")} replace />;

  const report = changeReport(base, matrix, population);
  const roles = new Set(report.comparison.cells.map(({ role }) => role)).size;
  const effect = roles > 0 ? `, changing what ${count(roles, "role")} can do` : "";
  return (
    <Page
      title={sessionState.draft?.title ?? UNTITLED}
      lead={`v${baseVersion} → draft · ${count(report.edits.length, "edit")}${effect}`}
      actions={
        canEdit && (
          <ButtonLink icon={Pencil} to={href("")}>
            Edit
          </ButtonLink>
        )
      }
      aside={canEdit && <PublishPanel key={session.id} hasEdits={report.edits.length > 0} />}
    >
      {!canEdit && <ClosedDraftNotice />}
      <Report report={report} />
    </Page>
  );
}
