import type { Permission } from "~/entities/api/client";

export interface Screen {
  /** Below /m/SLUG. */
  path: string;
  /** Its name in `later-screens.ts`. The grid has none. */
  component?: keyof typeof import("./later-screens");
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
  { path: "overview", component: "OverviewScreen", title: "Overview" },
  { path: "", title: "Matrix", edits: true },
  { path: "roles", component: "RolesScreen", title: "Roles", edits: true },
  { path: "conditions", component: "ConditionsScreen", title: "Conditions", edits: true },
  { path: "members", component: "MembersScreen", title: "Members" },
  { path: "member", component: "MemberScreen", under: "members" },
  { path: "changes", component: "ChangesScreen", title: "Changes" },
  { path: "review", component: "ReviewScreen", under: "changes" },
  { path: "history", component: "HistoryScreen", title: "Versions" },
  { path: "compare", component: "CompareScreen", under: "history" },
  { path: "deployments", component: "DeploymentsScreen", title: "Deployments" },
  { path: "deploy", component: "DeployScreen", under: "deployments" },
  { path: "notices", component: "NoticesScreen", under: "deployments" },
  { path: "activity", component: "ActivityScreen", title: "Activity" },
  { path: "who-can", component: "WhoCanScreen", title: "Who can" },
  { path: "check", component: "CheckScreen", title: "Check access" },
  { path: "usage", component: "UsageScreen", title: "Usage", edits: true },
  { path: "access-reviews", component: "AccessReviewsScreen", title: "Access reviews" },
  { path: "access-review", component: "AccessReviewScreen", under: "access-reviews" },
  { path: "findings", component: "FindingsScreen", title: "Findings", edits: true },
  { path: "rules", component: "RulesScreen", title: "Rules", edits: true },
  { path: "code-audit", component: "CodeAuditScreen", title: "Code audit" },
  { path: "settings", component: "SettingsScreen", title: "Settings" },
  { path: "import", component: "ImportIntoScreen", title: "Import", needs: "draft:edit" },
  { path: "export", component: "ExportScreen", title: "Export" },
];

export function screensFor(may: (permission: Permission) => boolean): Screen[] {
  return SCREENS.filter(({ needs }) => !needs || may(needs));
}
