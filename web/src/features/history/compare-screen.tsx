import { useQuery } from "@tanstack/react-query";
import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "~/components/button";
import { SelectField } from "~/components/field";
import { Page } from "~/components/page";
import { Report } from "~/components/report/report";
import { Pending } from "~/components/states";
import { VersionSelect } from "~/components/version-select";
import { changeReport } from "~/lib/change-report";
import { populationQuery, versionQuery } from "~/lib/queries";
import { useQueryParams } from "~/lib/use-params";
import { useWorkspace } from "~/lib/workspace";

export function CompareScreen(): ReactNode {
  const { slug, overview } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const to = Number(params.get("to") ?? overview.newest.number);
  const from = Number(params.get("from") ?? Math.max(1, to - 1));
  const before = useQuery(versionQuery(slug, from));
  const after = useQuery(versionQuery(slug, to));

  // One step of history shows who was affected when it was published. Any other pair is a question about today.
  const publishedAt = after.data?.version.createdAt ?? 0;
  const hadMembers = publishedAt >= (overview.membersSince ?? Infinity);
  const moment = params.get("members") ?? (to === from + 1 ? "then" : "now");
  const isThen = hadMembers && moment === "then";
  const population = useQuery(populationQuery(slug, isThen ? publishedAt : overview.membersChangedAt));

  return (
    <Page
      title={`v${from} → v${to}`}
      lead={to === from + 1 ? after.data?.version.reason : "What changes on the way from one version to the other."}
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
        {hadMembers && (
          <SelectField
            label="Members"
            value={isThen ? "then" : "now"}
            onChange={({ target }) => changeParams({ members: target.value })}
          >
            <option value="then">As when v{to} was published</option>
            <option value="now">As they are today</option>
          </SelectField>
        )}
      </div>
      {before.data && after.data && population.data ? (
        <Report key={`${from} ${to}`} report={changeReport(before.data.matrix, after.data.matrix, population.data)} />
      ) : (
        <Pending query={[before, after].find(({ error }) => error) ?? population} />
      )}
    </Page>
  );
}
