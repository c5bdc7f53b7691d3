import { unique } from "@rolegrid/shared/collections";
import type { ReactNode } from "react";
import type { CohortEntry } from "~/entities/analysis/affected";
import { cohortLocator } from "~/entities/analysis/change-locators";
import { type ChangeReport, namesIn, roleSetIds } from "~/entities/analysis/change-report";
import { useJob } from "~/entities/analysis/use-job";
import { isInside } from "~/entities/members/location-words";
import { rolesHeld } from "~/entities/members/member-counts";
import { InLocations, PeopleList } from "~/entities/members/people-list";
import { people } from "~/lib/format";
import { ChangeLines, ReportCard } from "./change-lines";
import { LossesAndGains, useLimits } from "./losses-and-gains";

/** The roles that a role set holds in the cohort's locations. Its roles elsewhere have no part in the change. */
function rolesInCohort(report: ChangeReport, cohort: CohortEntry, position: number): string[] {
  const { roles = [], scopedRoles } = report.memberSnapshot.roleSets[position] ?? {};
  const locations = cohort.locationsBySet.get(position) ?? [{}];
  const here = scopedRoles?.filter(({ scope }) => locations.some((location) => isInside(location, scope)));
  return unique(rolesHeld({ roles, scopedRoles: here }, report.now));
}

/** Names a cohort by the roles that all its members share, such as "81 people with Creator". */
function titleOf(report: ChangeReport, cohort: CohortEntry): string {
  const [first = [], ...others] = cohort.roleSets.map((position) => rolesInCohort(report, cohort, position));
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
