import type { ComponentType } from "react";
import { AccessReviewScreen } from "~/features/access-reviews/access-review-screen";
import { AccessReviewsScreen } from "~/features/access-reviews/access-reviews-screen";
import { ActivityScreen } from "~/features/activity/activity-screen";
import { ChangesScreen } from "~/features/changes/changes-screen";
import { ReviewScreen } from "~/features/changes/review-screen";
import { CheckScreen } from "~/features/check/check-screen";
import { CodeAuditScreen } from "~/features/code-audit/code-audit-screen";
import { ConditionsScreen } from "~/features/conditions/conditions-screen";
import { DeployScreen } from "~/features/deployments/deploy-screen";
import { DeploymentsScreen } from "~/features/deployments/deployments-screen";
import { NoticesScreen } from "~/features/deployments/notices-screen";
import { ExportScreen } from "~/features/export/export-screen";
import { FindingsScreen } from "~/features/findings/findings-screen";
import { GridScreen } from "~/features/grid/grid-screen";
import { CompareScreen } from "~/features/history/compare-screen";
import { HistoryScreen } from "~/features/history/history-screen";
import { ImportIntoScreen } from "~/features/import/import-screen";
import { MemberScreen } from "~/features/members/member-screen";
import { MembersScreen } from "~/features/members/members-screen";
import { ResourceScreen } from "~/features/members/resource-screen";
import { OverviewScreen } from "~/features/overview/overview-screen";
import { RolesScreen } from "~/features/roles/roles-screen";
import { RulesScreen } from "~/features/rules/rules-screen";
import { SettingsScreen } from "~/features/settings/settings-screen";
import { UsageScreen } from "~/features/usage/usage-screen";
import type { Permission } from "~/lib/api";

export interface Screen {
  /** Below /m/SLUG. */
  path: string;
  Component: ComponentType;
  /** Its name in the navigation and in Ctrl+K. A screen without one is reached from another. */
  title?: string;
  /** It is offered only to those with this permission. */
  needs?: Permission;
  /** The path of the screen whose link stands for this one. */
  under?: string;
  /** It edits the draft, so the draft's footer shows. */
  edits?: boolean;
}

/** Every screen of a matrix. The routes, the navigation and Ctrl+K all read this list. */
export const SCREENS: Screen[] = [
  { path: "overview", Component: OverviewScreen, title: "Overview" },
  { path: "", Component: GridScreen, title: "Matrix", edits: true },
  { path: "roles", Component: RolesScreen, title: "Roles", edits: true },
  { path: "conditions", Component: ConditionsScreen, title: "Conditions", edits: true },
  { path: "rules", Component: RulesScreen, title: "Rules", edits: true },
  { path: "members", Component: MembersScreen, title: "Members" },
  { path: "member", Component: MemberScreen, under: "members" },
  { path: "resource", Component: ResourceScreen, title: "Who can" },
  { path: "check", Component: CheckScreen, title: "Check access" },
  { path: "changes", Component: ChangesScreen, title: "Changes" },
  { path: "review", Component: ReviewScreen, under: "changes" },
  { path: "history", Component: HistoryScreen, title: "Versions" },
  { path: "compare", Component: CompareScreen, under: "history" },
  { path: "deployments", Component: DeploymentsScreen, title: "Deployments" },
  { path: "deploy", Component: DeployScreen, under: "deployments" },
  { path: "notices", Component: NoticesScreen, under: "deployments" },
  { path: "findings", Component: FindingsScreen, title: "Findings", edits: true },
  { path: "usage", Component: UsageScreen, title: "Usage", edits: true },
  { path: "access-reviews", Component: AccessReviewsScreen, title: "Access reviews" },
  { path: "access-review", Component: AccessReviewScreen, under: "access-reviews" },
  { path: "code-audit", Component: CodeAuditScreen, title: "Code audit" },
  { path: "activity", Component: ActivityScreen, title: "Activity" },
  { path: "settings", Component: SettingsScreen, title: "Settings" },
  { path: "import", Component: ImportIntoScreen, title: "Import", needs: "draft:edit" },
  { path: "export", Component: ExportScreen, title: "Export" },
];

export function screensFor(may: (permission: Permission) => boolean): Screen[] {
  return SCREENS.filter(({ needs }) => !needs || may(needs));
}
