import type { Cohort } from "@rolegrid/shared/compare/cohorts";
import type { ReactNode } from "react";
import { type ChangeReport, namesIn, roleSetIds } from "~/entities/analysis/change-report";
import { useJob } from "~/entities/analysis/use-job";
import { PeopleList } from "~/entities/members/people-list";
import { people } from "~/lib/format";
import { ChangeLines, ReportCard } from "./change-lines";
import { LossesAndGains, useLimits } from "./losses-and-gains";

/** Names a cohort by the roles that all its members share, such as "81 people with Creator". */
function titleOf(report: ChangeReport, cohort: Cohort): string {
  const [first = [], ...others] = cohort.roleSets.map(
    (position) => report.memberSnapshot.roleSets[position]?.roles ?? [],
  );
  const common = first.filter((role) => others.every((roles) => roles.includes(role)));
  return `${people(cohort.size)} with ${common.length > 0 ? namesIn(report, "roles", common) : "various roles"}`;
}

export function ByPerson({ report }: { report: ChangeReport }): ReactNode {
  const [limits, showMore] = useLimits();
  return (
    <LossesAndGains report={report} job={useJob("byPerson", report, limits)} onMore={showMore}>
      {(cohorts) =>
        cohorts.map((cohort) => (
          <ReportCard key={cohort.roleSets[0]} title={titleOf(report, cohort)}>
            <PeopleList roleSets={roleSetIds(report.memberSnapshot, cohort)} at={report.memberSnapshot.at} />
            <hr />
            <ChangeLines report={report} changes={cohort.changes} />
          </ReportCard>
        ))
      }
    </LossesAndGains>
  );
}
