import { type Cohort, cohortsOf } from "@rolegrid/shared/compare/cohorts";
import { type ReactNode, useMemo } from "react";
import { Section } from "~/components/page";
import { PeopleList } from "~/components/people-list";
import { ShowMore } from "~/components/show-more";
import { type ChangeReport, namesIn, roleSetIds } from "~/lib/change-report";
import { people } from "~/lib/format";
import { ChangeLines, ReportCard, riskOf } from "./change-lines";
import { DIRECTIONS } from "./directions";

/** "81 people with Creator", where they all have a role in common. */
function titleOf(report: ChangeReport, cohort: Cohort): string {
  const [first = [], ...others] = cohort.roleSets.map((position) => report.population.roleSets[position]?.roles ?? []);
  const common = first.filter((role) => others.every((roles) => roles.includes(role)));
  return `${people(cohort.size)} with ${common.length > 0 ? namesIn(report, "roles", common) : "various roles"}`;
}

export function ByPerson({ report }: { report: ChangeReport }): ReactNode {
  const sections = useMemo(() => {
    const cohorts = cohortsOf(report.impact, report.population.roleSets);
    return DIRECTIONS.map((direction) => {
      const entries = cohorts.flatMap((cohort) => {
        const changes = cohort.changes.filter(({ change }) => direction.applies(change));
        const risk = changes.reduce((highest, { resource }) => Math.max(highest, riskOf(report, resource)), 0);
        return changes.length > 0 ? { cohort, changes, risk } : [];
      });
      return { direction, entries: entries.sort((a, b) => b.risk - a.risk) };
    });
  }, [report]);

  return sections.map(({ direction, entries }) => (
    <Section key={direction.title} title={direction.title}>
      {entries.length === 0 && <p className="text-muted">{direction.nobody}</p>}
      <ShowMore items={entries} step={10}>
        {(shown) =>
          shown.map(({ cohort, changes }) => (
            <ReportCard key={cohort.roleSets[0]} title={titleOf(report, cohort)}>
              <PeopleList roleSets={roleSetIds(report.population, cohort)} at={report.population.at} />
              <hr />
              <ChangeLines report={report} changes={changes} />
            </ReportCard>
          ))
        }
      </ShowMore>
    </Section>
  ));
}
