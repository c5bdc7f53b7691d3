import { useQuery } from "@tanstack/react-query";
import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import { useJob } from "~/entities/analysis/use-job";
import { memberSnapshotQuery } from "~/entities/member-snapshots/queries";
import { ReportDownloads } from "~/entities/reports/downloads";
import { Report } from "~/entities/reports/report";
import { versionQuery } from "~/entities/versions/queries";
import { VersionSelect } from "~/entities/workspace/version-select";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { useQueryParams } from "~/lib/use-params";
import { ButtonLink, IconButton } from "~/ui/button";
import { SelectField } from "~/ui/field";
import { Page, PanelSection } from "~/ui/page";
import { Pending } from "~/ui/states";
import { Provenance } from "./provenance";

export function CompareScreen(): ReactNode {
  const { slug, overview, href } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const to = Number(params.get("to") ?? overview.newest.number);
  const from = Number(params.get("from") ?? Math.max(1, to - 1));
  const before = useQuery(versionQuery(slug, from));
  const after = useQuery(versionQuery(slug, to));

  // Consecutive versions default to the members at the time of publishing. Any other pair defaults to today's members.
  const publishedAt = after.data?.version.createdAt ?? 0;
  const isOneStep = to === from + 1;
  const provenance = isOneStep ? after.data?.version.provenance : undefined;
  const moments = [
    {
      value: "then",
      label: `As when v${to} was published`,
      at: publishedAt >= (overview.membersSince ?? Infinity) ? publishedAt : null,
      now: publishedAt,
    },
    ...(provenance?.approvals ?? []).map(({ authorId, authorName, membersAt, createdAt }) => ({
      value: String(authorId),
      label: `As when ${authorName} approved`,
      at: membersAt,
      now: createdAt,
    })),
    { value: "now", label: "As they are today", at: overview.membersChangedAt, now: undefined },
  ];
  const moment = moments.find(({ value }) => value === (params.get("members") ?? (isOneStep ? "then" : "now")));
  const memberSnapshot = useQuery(memberSnapshotQuery(slug, moment ? moment.at : overview.membersChangedAt));
  const job = useJob(
    "report",
    before.data &&
      after.data &&
      memberSnapshot.data && {
        before: before.data.matrix,
        after: after.data.matrix,
        memberSnapshot: memberSnapshot.data,
        now: moment?.now,
      },
  );
  const report = job.isPlaceholderData ? undefined : job.data;
  const aside = report && (
    <>
      {provenance && after.data && (
        <PanelSection title={`Version ${to}`}>
          <p>
            Published by {after.data.version.authorName} on {formatTime(publishedAt)}.
          </p>
          <Provenance version={after.data.version} />
        </PanelSection>
      )}
      <ReportDownloads changeRef={{ from, to }} report={report} />
      {overview.memberCount > 0 && <ButtonLink to={href("notices", { from, to })}>Tell the people affected</ButtonLink>}
      {provenance?.draftId && (
        <ButtonLink to={href("review", { draft: provenance.draftId, tab: "discussion" })}>
          Read the discussion
        </ButtonLink>
      )}
    </>
  );

  return (
    <Page
      title={`v${from} → v${to}`}
      aside={aside}
      lead={isOneStep ? after.data?.version.reason : "What changes on the way from one version to the other."}
    >
      <div className="flex flex-wrap items-end gap-2">
        <VersionSelect
          label="From"
          value={from}
          onChange={(number) => changeParams({ from: number, to })}
          className="w-36"
        />
        <IconButton label="Swap" icon={ArrowLeftRight} onClick={() => changeParams({ from: to, to: from })} />
        <VersionSelect
          label="To"
          value={to}
          onChange={(number) => changeParams({ from, to: number })}
          className="w-36"
        />
        {overview.membersSince !== null && (
          <SelectField
            label="Members"
            value={moment?.value ?? "now"}
            onChange={({ target }) => changeParams({ members: target.value })}
          >
            {moments.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </SelectField>
        )}
      </div>
      {report ? (
        <Report key={`${from} ${to}`} report={report} changeRef={{ from, to }} />
      ) : (
        <Pending query={[before, after, memberSnapshot].find(({ error }) => error) ?? job} />
      )}
    </Page>
  );
}
