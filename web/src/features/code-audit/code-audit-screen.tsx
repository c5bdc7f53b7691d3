import { count } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { useQueryParams } from "~/lib/use-params";
import { Button, ButtonLink } from "~/ui/button";
import { Page } from "~/ui/page";
import { Empty, Notice, Pending } from "~/ui/states";
import { NewReport } from "./new-report";
import { auditQuery, auditsQuery, draftMissingResources } from "./queries";
import { ReportView } from "./report-view";

function StoredReport({ id }: { id: number }): ReactNode {
  const { slug, overview, href, may } = useWorkspace();
  const navigate = useNavigate();
  const action = useAction();
  const query = useQuery(auditQuery(slug, id, overview.newest.number));
  if (!query.data) return <Pending query={query} />;
  async function draftRows(): Promise<void> {
    const { draftId } = await draftMissingResources(slug, id);
    await navigate(href("", { draft: draftId, version: undefined }));
  }
  const { missingResources } = query.data;
  const offer = may("draft:edit") && (
    <Button disabled={action.isPending} onClick={() => action.mutate(draftRows)}>
      Add them in a draft
    </Button>
  );
  return (
    <>
      {missingResources > 0 && (
        <Notice action={offer}>
          The matrix lacks {count(missingResources, "resource")} for these routes. New ones are denied by default.
        </Notice>
      )}
      <ReportView {...query.data} />
    </>
  );
}

export function CodeAuditScreen(): ReactNode {
  const { slug, href, may } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const query = useQuery(auditsQuery(slug));
  const reports = query.data?.reports ?? [];
  const id = params.get("report") === "new" ? undefined : Number(params.get("report")) || reports[0]?.id;
  const shown = reports.find((report) => report.id === id);
  async function show(report: number): Promise<void> {
    await query.refetch();
    changeParams({ report });
  }
  const actions = id !== undefined && (
    <>
      {reports.length > 1 && (
        <select
          aria-label="Report"
          className="control h-8 max-w-72"
          value={id}
          onChange={({ target }) => changeParams({ report: target.value })}
        >
          {reports.map((report) => (
            <option key={report.id} value={report.id}>
              {formatTime(report.createdAt)} · {count(report.findingCount, "finding")} · {report.name}
            </option>
          ))}
        </select>
      )}
      {may("draft:edit") && (
        <ButtonLink icon={Plus} to={href("code-audit", { report: "new" })}>
          New audit
        </ButtonLink>
      )}
    </>
  );
  const lead = shown
    ? `${shown.name} · ${count(shown.routeCount, "route")} · ${shown.authorName}, ${formatTime(shown.createdAt)}`
    : "Which of an application's routes are unprotected, and which disagree with this matrix.";
  const start = may("draft:edit") ? (
    <NewReport onStored={show} />
  ) : (
    <Empty title="No report yet">An editor can send one, or upload a zip.</Empty>
  );
  return (
    <Page title="Code audit" lead={lead} actions={actions}>
      {query.data ? id === undefined ? start : <StoredReport key={id} id={id} /> : <Pending query={query} />}
    </Page>
  );
}
