import { groupBy, unique } from "@rolegrid/shared/collections";
import type { KeptAccess } from "@rolegrid/shared/compare/outcome";
import { formatNumber } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import type { ResourceEntry } from "~/entities/analysis/affected";
import { changeLocator, keptLocator } from "~/entities/analysis/change-locators";
import { type ChangeReport, itemIn, namesIn, roleSetIds } from "~/entities/analysis/change-report";
import { useJob } from "~/entities/analysis/use-job";
import { InLocations, PeopleList } from "~/entities/members/people-list";
import { people, peopleDo } from "~/lib/format";
import { Badge, RiskBadge } from "~/ui/badge";
import { ShowMore } from "~/ui/show-more";
import { ChangeLine, ReportCard } from "./change-lines";
import { type ChangeRef, LossUsage, UnknownUsage } from "./loss-usage";
import { LossesAndGains, useLimits } from "./losses-and-gains";

function KeptBy({ report, kept }: { report: ChangeReport; kept: KeptAccess[] }): ReactNode {
  return (
    <ShowMore items={kept.toSorted((a, b) => b.size - a.size)} step={2}>
      {(shown) =>
        shown.map((group) => (
          <div key={group.through.join("\n")} className="flex flex-col gap-1.5 border-t pt-2.5">
            <p className="text-muted">
              {peopleDo(group.size, "keep")} it through {namesIn(report, "roles", group.through)}
            </p>
            <PeopleList
              roleSets={roleSetIds(report.memberSnapshot, group)}
              at={report.memberSnapshot.at}
              locator={keptLocator(report, group)}
            />
          </div>
        ))
      }
    </ShowMore>
  );
}

function ResourceCard({
  report,
  entry,
  verb,
  changeRef,
}: {
  report: ChangeReport;
  entry: ResourceEntry;
  verb: string;
  changeRef?: ChangeRef;
}): ReactNode {
  const { resource, size, cells, outcomes, kept, isPublic } = entry;
  const roles = cells.map(({ role }) => role);
  const roleNames = namesIn(report, "roles", roles);
  const who = size > 0 ? peopleDo(size, verb) : `${roleNames} ${verb}${roles.length === 1 ? "s" : ""}`;
  const inPart = (size > 0 ? outcomes : cells).every(({ change }) => change !== "lost" && change !== "gained");
  const locator = changeLocator(report, outcomes);
  const title = (
    <>
      {who} {inPart && (verb === "lose" ? "part of " : "more of ")}
      {namesIn(report, "resources", [resource])}
      {locator && (
        <InLocations
          roleSets={unique(outcomes.flatMap((outcome) => roleSetIds(report.memberSnapshot, outcome)))}
          at={report.memberSnapshot.at}
          locator={locator}
        />
      )}{" "}
      <RiskBadge risk={itemIn(report, "resources", resource)?.risk} /> {isPublic && <Badge tone="deny">public</Badge>}
    </>
  );
  const roleGroups = [...groupBy(cells, ({ before, after }) => JSON.stringify([before, after]))];
  return (
    <ReportCard title={title}>
      {roleGroups.map(
        ([id, group]) =>
          group[0] && (
            <ChangeLine key={id} report={report} change={group[0]}>
              <span className="text-muted">{group.length === 1 ? "Role" : `${formatNumber(group.length)} roles:`}</span>{" "}
              {namesIn(
                report,
                "roles",
                group.map(({ role }) => role),
              )}
            </ChangeLine>
          ),
      )}
      {outcomes.map((outcome) => (
        <div key={JSON.stringify([outcome.before, outcome.after])} className="flex flex-col gap-1.5 border-t pt-2.5">
          {(outcomes.length > 1 ||
            !roleGroups.some(([id]) => id === JSON.stringify([outcome.before, outcome.after]))) && (
            <ChangeLine report={report} change={outcome}>
              {people(outcome.size)}
            </ChangeLine>
          )}
          <PeopleList
            roleSets={roleSetIds(report.memberSnapshot, outcome)}
            at={report.memberSnapshot.at}
            locator={changeLocator(report, [outcome])}
          />
        </div>
      ))}
      {size === 0 && report.memberSnapshot.roleSets.length > 0 && !report.headline.changesScopes && (
        <p className="text-muted">No member {verb}s it.</p>
      )}
      {changeRef && verb === "lose" && size > 0 && <LossUsage changeRef={changeRef} resource={resource} />}
      <KeptBy report={report} kept={kept} />
    </ReportCard>
  );
}

export function ByPermission({ report, changeRef }: { report: ChangeReport; changeRef?: ChangeRef }): ReactNode {
  const [limits, showMore] = useLimits();
  return (
    <LossesAndGains report={report} job={useJob("byPermission", report, limits)} onMore={showMore}>
      {(entries, verb) => (
        <>
          {entries.map((entry) => (
            <ResourceCard key={entry.resource} report={report} entry={entry} verb={verb} changeRef={changeRef} />
          ))}
          {changeRef && verb === "lose" && <UnknownUsage changeRef={changeRef} />}
        </>
      )}
    </LossesAndGains>
  );
}
