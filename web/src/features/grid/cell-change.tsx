import { loses } from "@rolegrid/shared/compare/change";
import type { People } from "@rolegrid/shared/compare/impact";
import type { ReactNode } from "react";
import { AccessMark } from "~/components/access-mark";
import { PanelSection } from "~/components/page";
import { PeopleList } from "~/components/people-list";
import { ErrorNotice, Notice } from "~/components/states";
import { useDraftSides, useJob } from "~/lib/analysis/use-job";
import { namesIn, roleSetIds } from "~/lib/change-report";
import { peopleDo } from "~/lib/format";
import { useWorkspace } from "~/lib/workspace";

/** What the draft does to this cell, and to whom. */
export function CellChange({ role, resource }: { role: string; resource: string }): ReactNode {
  const { baseVersion } = useWorkspace();
  const { data: report, error } = useJob("cell", useDraftSides(), role, resource);
  if (!report?.impact) return <ErrorNotice error={error} />;
  const { population, impact, isForVisitors } = report;

  const { before, change, losing, gaining, keeping, keptThrough, isPointless } = impact;
  const through = namesIn(report, "roles", keptThrough, 3);
  const named = (group: People, verb: string, part: string, tone: string): ReactNode =>
    group.size > 0 && (
      <>
        <p className={`font-semibold ${tone}`}>
          {peopleDo(group.size, verb)} {change === "lost" || change === "gained" ? "it" : part}
        </p>
        <PeopleList roleSets={roleSetIds(population, group)} at={population.at} />
      </>
    );
  return (
    <PanelSection title="This change">
      <p>
        In v{baseVersion} it was <AccessMark matrix={report.before} access={before} />
      </p>
      {named(losing, "lose", "part of it", "text-deny")}
      {named(gaining, "gain", "more of it", "text-allow")}
      {isForVisitors && <p className="font-semibold text-deny">Visitors who are not signed in gain this resource.</p>}
      {isPointless && (
        <Notice>This takes nothing from anyone today: everyone affected keeps it through {through}.</Notice>
      )}
      {!isPointless && keeping.size > 0 && (
        <p className="text-muted">
          {peopleDo(keeping.size, "keep")} it through {through}.
        </p>
      )}
      {losing.size + gaining.size + keeping.size === 0 && (
        <p className="text-muted">
          {population.roleSets.length > 0
            ? `No member ${loses(change) ? "loses" : "gains"} anything by it.`
            : "Load members to see who is affected."}
        </p>
      )}
    </PanelSection>
  );
}
