import {
  ChartColumn,
  ClipboardCheck,
  Download,
  GitPullRequest,
  Grid3x3,
  History,
  LayoutDashboard,
  Lock,
  type LucideIcon,
  Network,
  Rocket,
  Scale,
  ScanSearch,
  ScrollText,
  Settings,
  ShieldQuestion,
  TriangleAlert,
  Upload,
  Users,
} from "lucide-react";
import type { ComponentType } from "react";
import { AccessReviewScreen } from "~/features/access-reviews/access-review-screen";
import { AccessReviewsScreen } from "~/features/access-reviews/access-reviews-screen";
import { ActivityScreen } from "~/features/activity/activity-screen";
import { ChangesScreen } from "~/features/changes/changes-screen";
import { ReviewScreen } from "~/features/changes/review-screen";
import { CheckScreen } from "~/features/check/check-screen";
import { CodeAuditScreen } from "~/features/code-audit/code-audit-screen";
import { ConditionsScreen } from "~/features/conditions/conditions-screen";
import { DeploymentsScreen } from "~/features/deployments/deployments-screen";
import { NoticesScreen } from "~/features/deployments/notices-screen";
import { PromoteScreen } from "~/features/deployments/promote-screen";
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
  /** Where it is offered: in one of the side bar's sections, or in the top bar. */
  link?: { title: string; icon: LucideIcon; place: "matrix" | "record" | "checks" | "manage" | "top" };
  /** It is offered only to those with this permission. */
  needs?: Permission;
  /** The path of the screen whose link stands for this one. */
  under?: string;
  /** It edits the draft, so the draft's footer shows. */
  edits?: boolean;
}

/** Every screen of a matrix. The routes, the navigation and Ctrl+K all read this list. */
export const SCREENS: Screen[] = [
  { path: "overview", Component: OverviewScreen, link: { title: "Overview", icon: LayoutDashboard, place: "matrix" } },
  { path: "", Component: GridScreen, link: { title: "Matrix", icon: Grid3x3, place: "matrix" }, edits: true },
  {
    path: "roles",
    Component: RolesScreen,
    link: { title: "Roles", icon: Network, place: "matrix" },
    edits: true,
  },
  {
    path: "conditions",
    Component: ConditionsScreen,
    link: { title: "Conditions", icon: Lock, place: "matrix" },
    edits: true,
  },
  { path: "rules", Component: RulesScreen, link: { title: "Rules", icon: Scale, place: "matrix" }, edits: true },
  { path: "members", Component: MembersScreen, link: { title: "Members", icon: Users, place: "matrix" } },
  { path: "member", Component: MemberScreen, under: "members" },
  { path: "resource", Component: ResourceScreen, under: "" },
  { path: "check", Component: CheckScreen, link: { title: "Check access", icon: ShieldQuestion, place: "checks" } },
  { path: "changes", Component: ChangesScreen, link: { title: "Changes", icon: GitPullRequest, place: "record" } },
  { path: "review", Component: ReviewScreen, under: "changes" },
  { path: "history", Component: HistoryScreen, link: { title: "History", icon: History, place: "record" } },
  { path: "compare", Component: CompareScreen, under: "history" },
  { path: "deployments", Component: DeploymentsScreen, link: { title: "Deployments", icon: Rocket, place: "record" } },
  { path: "promote", Component: PromoteScreen, under: "deployments" },
  { path: "notices", Component: NoticesScreen, under: "deployments" },
  {
    path: "findings",
    Component: FindingsScreen,
    link: { title: "Findings", icon: TriangleAlert, place: "checks" },
    edits: true,
  },
  { path: "usage", Component: UsageScreen, link: { title: "Usage", icon: ChartColumn, place: "checks" }, edits: true },
  {
    path: "access-reviews",
    Component: AccessReviewsScreen,
    link: { title: "Access reviews", icon: ClipboardCheck, place: "checks" },
  },
  { path: "access-review", Component: AccessReviewScreen, under: "access-reviews" },
  { path: "code-audit", Component: CodeAuditScreen, link: { title: "Code audit", icon: ScanSearch, place: "checks" } },
  { path: "activity", Component: ActivityScreen, link: { title: "Activity", icon: ScrollText, place: "manage" } },
  { path: "settings", Component: SettingsScreen, link: { title: "Settings", icon: Settings, place: "manage" } },
  {
    path: "import",
    Component: ImportIntoScreen,
    link: { title: "Import", icon: Upload, place: "top" },
    needs: "draft:edit",
  },
  { path: "export", Component: ExportScreen, link: { title: "Export", icon: Download, place: "top" } },
];

export function screensFor(may: (permission: Permission) => boolean): Screen[] {
  return SCREENS.filter(({ needs }) => !needs || may(needs));
}
