import { blockersOf } from "@rolegrid/shared/rules/rule-changes";
import { count, listOf } from "@rolegrid/shared/text/words";
import { Check, Circle, History } from "lucide-react";
import type { ReactNode } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import type { Review } from "~/entities/api/client";
import { describeApprovedNewcomers } from "~/entities/change-requests/approvals";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { PanelSection } from "~/ui/page";

export interface Requirement {
  isMet: boolean;
  text: string;
  /** It stopped applying without being fulfilled, so it gets a different icon. */
  isOutdated?: boolean;
  detail?: string;
}

/** The requirements that make sure that the report shows what publishing would do. They apply to approving too. */
export function useContentRequirements(review: Review, hasEdits: boolean): Requirement[] {
  const { overview, baseVersion } = useWorkspace();
  const unsent = useDraft((state) => state.unsent);
  const newest = overview.newest.number;
  const mergeTexts = {
    current: `Up to date with v${newest}`,
    same: `Merges with v${newest}, to the same effect`,
    differs: `v${newest}, published since, changes its effect`,
    conflicts: `v${newest}, published since, conflicts with it`,
  };
  const fit = review.fit === "current" && baseVersion < newest ? "differs" : review.fit;
  return [
    ...(hasEdits ? [] : [{ isMet: false, text: "It changes nothing yet" }]),
    ...(unsent.length > 0 ? [{ isMet: false, text: "Some edits are not saved yet" }] : []),
    { isMet: fit === "current" || fit === "same", text: mergeTexts[fit] },
  ];
}

export function approvalRequirements({ approvals, approvalsNeeded, changeRequests }: Review): Requirement[] {
  const names = listOf(approvals.map(({ authorName }) => authorName));
  const progress = approvalsNeeded === 0 ? "Approved" : `${approvals.length} of ${count(approvalsNeeded, "approval")}`;
  // All valid approvals cover the same change, so the first one's counts hold for all of them.
  const detail = approvals[0] && describeApprovedNewcomers(approvals[0]);
  return [
    ...(approvalsNeeded > 0 || names
      ? [{ isMet: approvals.length >= approvalsNeeded, text: `${progress}${names && `: ${names}`}`, detail }]
      : []),
    ...changeRequests.map(({ authorName, text, outdated }) => ({
      isMet: outdated,
      isOutdated: outdated,
      text: `${authorName} requested changes${outdated ? " (outdated)" : ""}`,
      detail: `"${text}"${outdated ? " Unless they approve, the version records this request." : ""}`,
    })),
  ];
}

export function ruleRequirements(report: ChangeReport): Requirement[] {
  const broken = new Set(blockersOf(report.verdict).map(({ rule }) => rule)).size;
  return report.after.rules.length === 0
    ? []
    : [{ isMet: broken === 0, text: broken === 0 ? "No rule blocks it" : `It breaks ${count(broken, "rule")}` }];
}

export const allMet = (requirements: Requirement[]): boolean => requirements.every(({ isMet }) => isMet);

export function Requirements({ requirements }: { requirements: Requirement[] }): ReactNode {
  return (
    <PanelSection title="Before it can be published">
      <ul className="flex flex-col gap-1">
        {requirements.map(({ isMet, isOutdated, text, detail }) => {
          const [Icon, label] = isOutdated ? [History, "outdated"] : isMet ? [Check, "done"] : [Circle, "not yet"];
          return (
            <li key={text} className={isMet ? "flex gap-1.5 text-muted" : "flex gap-1.5 font-medium"}>
              <Icon size={14} role="img" aria-label={label} className="mt-[3px] shrink-0" />
              <span className="min-w-0">
                {text} {detail && <span className="line-clamp-6 font-normal text-muted text-sm">{detail}</span>}
              </span>
            </li>
          );
        })}
      </ul>
    </PanelSection>
  );
}
