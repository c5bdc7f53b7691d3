import { gains, loses } from "@rolegrid/shared/compare/change";
import type { MemberSelection } from "@rolegrid/shared/compare/impact";
import type { ReactNode } from "react";
import { changeLocator } from "~/entities/analysis/change-locators";
import { namesIn, roleSetIds } from "~/entities/analysis/change-report";
import { useDraftChange, useJob } from "~/entities/analysis/use-job";
import { InLocations, PeopleList } from "~/entities/members/people-list";
import { useWorkspace } from "~/entities/workspace/workspace";
import { peopleDo } from "~/lib/format";
import { AccessMark } from "~/ui/access-mark";
import { PanelSection } from "~/ui/page";
import { ErrorNotice, Notice } from "~/ui/states";

/** What the draft does to this cell, and to whom. */
export function CellChange({ role, resource }: { role: string; resource: string }): ReactNode {
  const { baseVersion } = useWorkspace();
  const { data: report, error } = useJob("cell", useDraftChange(), role, resource);
  if (!report?.impact) return <ErrorNotice error={error} />;
  const { memberSnapshot, impact, changes, isForVisitors } = report;

  const { before, change, losing, gaining, keeping, keptThrough, isPointless } = impact;
  const through = namesIn(report, "roles", keptThrough, 3);
  function named(group: MemberSelection, verb: "lose" | "gain", part: string, tone: string): ReactNode {
    if (!report || group.size === 0) return null;
    const applies = verb === "lose" ? loses : gains;
    const locator = changeLocator(
      report,
      changes.filter((outcome) => applies(outcome.change)),
    );
    const who = { roleSets: roleSetIds(memberSnapshot, group), at: memberSnapshot.at, locator };
    return (
      <>
        <p className={`font-semibold ${tone}`}>
          {peopleDo(group.size, verb)} {change === "lost" || change === "gained" ? "it" : part}
          <InLocations {...who} />
        </p>
        <PeopleList {...who} />
      </>
    );
  }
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
          {memberSnapshot.roleSets.length > 0
            ? `No member ${loses(change) ? "loses" : "gains"} anything by it.`
            : "Load members to see who is affected."}
        </p>
      )}
    </PanelSection>
  );
}
