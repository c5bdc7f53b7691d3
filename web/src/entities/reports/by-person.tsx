import { unique } from "@rolegrid/shared/collections";
import type { Cohort } from "@rolegrid/shared/compare/cohorts";
import type { ReactNode } from "react";
import type { CohortEntry } from "~/entities/analysis/affected";
import { cohortLocator } from "~/entities/analysis/change-locators";
import { type ChangeReport, namesIn, roleSetIds } from "~/entities/analysis/change-report";
import { useJob } from "~/entities/analysis/use-job";
import { rolesHeld } from "~/entities/members/member-counts";
import { InLocations, PeopleList } from "~/entities/members/people-list";
import { people } from "~/lib/format";
import { ChangeLines, ReportCard } from "./change-lines";
import { LossesAndGains, useLimits } from "./losses-and-gains";

/** Names a cohort by the roles that all its members share, such as "81 people with Creator". */
function titleOf(report: ChangeReport, cohort: Cohort): string {
  const [first = [], ...others] = cohort.roleSets.map((position) =>
    unique(rolesHeld(report.memberSnapshot.roleSets[position] ?? { roles: [] }, report.now)),
  );
  const common = first.filter((role) => others.every((roles) => roles.includes(role)));
  return `${people(cohort.size)} with ${common.length > 0 ? namesIn(report, "roles", common) : "various roles"}`;
}

function CohortCard({ report, cohort }: { report: ChangeReport; cohort: CohortEntry }): ReactNode {
  const who = { roleSets: roleSetIds(report.memberSnapshot, cohort), at: report.memberSnapshot.at };
  const locator = cohortLocator(report, cohort);
  return (
    <ReportCard title={titleOf(report, cohort)}>
      <PeopleList {...who} locator={locator} />
      <hr />
      <ChangeLines report={report} changes={cohort.changes} where={<InLocations {...who} locator={locator} />} />
    </ReportCard>
  );
}

export function ByPerson({ report }: { report: ChangeReport }): ReactNode {
  const [limits, showMore] = useLimits();
  return (
    <LossesAndGains report={report} job={useJob("byPerson", report, limits)} onMore={showMore}>
      {(cohorts) => cohorts.map((cohort) => <CohortCard key={cohort.id} report={report} cohort={cohort} />)}
    </LossesAndGains>
  );
}
