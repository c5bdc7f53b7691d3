import { newcomersInWords } from "@rolegrid/shared/compare/newcomers";
import { formatNumber } from "@rolegrid/shared/text/words";
import clsx from "clsx";
import type { ReactNode } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import { LoadMembersButton } from "~/entities/members/load-members";
import { useWorkspace } from "~/entities/workspace/workspace";
import { oneOf, useQueryParams } from "~/lib/use-params";
import { Segmented, TabbedPanel } from "~/ui/segmented";
import { Notice } from "~/ui/states";
import { ByPermission } from "./by-permission";
import { ByPerson } from "./by-person";
import { ExportDiff } from "./export-diff";
import { IndirectEffects } from "./indirect-effects";
import type { ChangeRef } from "./loss-usage";
import { MatrixDiff } from "./matrix-diff";
import { RuleSections } from "./rule-sections";

function StatCard({ amount, tone, children }: { amount: number; tone?: string; children: ReactNode }): ReactNode {
  return (
    <li className="card px-3 py-2.5 md:px-4">
      <span className={clsx("block font-bold text-2xl", amount > 0 && tone)}>{formatNumber(amount)}</span> {children}
    </li>
  );
}

/** After a change of scopes, a count of 0 would wrongly say that it affects nobody. */
function UncountedCard({ children }: { children: ReactNode }): ReactNode {
  return (
    <li className="card px-3 py-2.5 md:px-4">
      <span className="block font-bold text-2xl text-maybe">Some</span> {children}
    </li>
  );
}

function Summary({ report }: { report: ChangeReport }): ReactNode {
  const { losing, gaining, one, many, rulesBroken: broken, newcomers, otherChanges, changesScopes } = report.headline;
  const weakened = report.verdict.weakenings.length;
  const cells = report.comparison.cells.length;
  const uncounted = `${newcomersInWords(newcomers)} ${otherChanges}`.trim();
  return (
    <ul aria-label="Summary" className="grid grid-cols-3 gap-2 md:gap-3">
      {changesScopes && losing === 0 ? (
        <UncountedCard>may lose access</UncountedCard>
      ) : (
        <StatCard amount={losing} tone="text-deny">
          {losing === 1 ? `${one} loses` : `${many} lose`} access
        </StatCard>
      )}
      {changesScopes && gaining === 0 ? (
        <UncountedCard>may gain access</UncountedCard>
      ) : (
        <StatCard amount={gaining} tone="text-allow">
          {gaining === 1 ? `${one} gains` : `${many} gain`} access
        </StatCard>
      )}
      {broken > 0 && (
        <StatCard amount={broken} tone="text-deny">
          {broken === 1 ? "rule" : "rules"} broken
        </StatCard>
      )}
      {broken === 0 && weakened > 0 && (
        <StatCard amount={weakened} tone="text-maybe">
          {weakened === 1 ? "rule" : "rules"} weakened
        </StatCard>
      )}
      {broken + weakened === 0 && <StatCard amount={cells}>{cells === 1 ? "cell changes" : "cells change"}</StatCard>}
      {uncounted && <li className="card col-span-3 px-3 py-2.5 font-semibold md:px-4">{uncounted}</li>}
    </ul>
  );
}

const TABS = [
  { value: "people", label: "Who is affected" },
  { value: "diff", label: "Matrix diff" },
  { value: "exports", label: "Export diff" },
] as const;

const GROUPINGS = [
  { value: "permission", label: "By permission" },
  { value: "person", label: "By person" },
] as const;

interface Props {
  report: ChangeReport;
  /** With this, the report also says whether people have used the access that they lose. */
  changeRef?: ChangeRef;
  discussion?: { size: number; panel: ReactNode };
}

/**
 * The impact of a change: headline counts, then tabs with the details. It serves drafts, comparisons
 * and deployments.
 */
export function Report({ report, changeRef, discussion }: Props): ReactNode {
  const { overview, memberSnapshot } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const tabs = [
    ...TABS,
    ...(discussion
      ? [{ value: "discussion", label: `Discussion${discussion.size > 0 ? ` (${discussion.size})` : ""}` }]
      : []),
  ];
  const tab = tabs.find(({ value }) => value === params.get("tab"))?.value ?? "people";
  const hasMembers = report.memberSnapshot.roleSets.length > 0;
  const by = (hasMembers && oneOf(["person"], params.get("by"))) || "permission";
  const loadMembers = overview.memberCount === 0 && <LoadMembersButton />;
  return (
    <>
      <Summary report={report} />
      <TabbedPanel
        label="Parts of the report"
        options={tabs}
        value={tab}
        onChange={(value) => changeParams({ tab: value })}
        aside={
          tab === "people" &&
          hasMembers && (
            <Segmented label="Read" options={GROUPINGS} value={by} onChange={(value) => changeParams({ by: value })} />
          )
        }
      >
        {tab === "diff" && <MatrixDiff report={report} />}
        {tab === "exports" && <ExportDiff report={report} />}
        {tab === "discussion" && discussion?.panel}
        {tab === "people" && (
          <>
            <RuleSections report={report} />
            {!hasMembers && (
              <Notice action={loadMembers}>
                Without members, this can only speak of roles. With them, it names the people.
              </Notice>
            )}
            {by === "person" ? (
              <ByPerson report={report} />
            ) : (
              <ByPermission
                report={report}
                changeRef={report.memberSnapshot === memberSnapshot ? changeRef : undefined}
              />
            )}
            <IndirectEffects report={report} />
          </>
        )}
      </TabbedPanel>
    </>
  );
}
