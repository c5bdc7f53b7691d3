// To add a screen, add one entry to a list in this file. The routes, the navigation and Ctrl+K are built from them.
import * as icons from "lucide-react";
import type { ComponentType } from "react";
import type { Permission } from "~/entities/api/client";

export interface Screen {
  path: string;
  /** The screen's name in the navigation. Without one, the screen is reached only by links from other screens. */
  title?: string;
  load(): Promise<ComponentType>;
}

export interface MatrixScreen extends Screen {
  /** Gives the screen a link in the side bar. */
  icon?: icons.LucideIcon;
  /** The text of the side bar link, if it differs from `title`. */
  sideBarTitle?: string;
  /** Draws a line above the side bar link. */
  startsSection?: boolean;
  /** Shows the screen as a tab next to the side bar screen with this path. */
  tabOf?: string;
  /** While this screen is open, the navigation highlights the screen with this path. */
  detailOf?: string;
  /** The navigation and Ctrl+K hide the screen from accounts without this permission. */
  permission?: Permission;
  /** Hides the screen's tab in a matrix without scopes. Ctrl+K still finds it. */
  needsScopes?: boolean;
  /** Shows the draft's footer, or a banner if the matrix is read-only. */
  editsDraft?: boolean;
}

/** The screens below /m/SLUG, in the order of the navigation. */
export const MATRIX_SCREENS: MatrixScreen[] = [
  {
    path: "overview",
    title: "Overview",
    icon: icons.LayoutDashboard,
    load: async () => (await import("~/features/overview/overview-screen")).OverviewScreen,
  },
  {
    path: "",
    title: "Matrix",
    icon: icons.Grid3x3,
    editsDraft: true,
    load: async () => (await import("~/features/grid/grid-screen")).GridScreen,
  },
  {
    path: "roles",
    title: "Roles",
    icon: icons.Network,
    editsDraft: true,
    load: async () => (await import("~/features/roles/roles-screen")).RolesScreen,
  },
  {
    path: "scopes",
    title: "Scopes",
    tabOf: "roles",
    needsScopes: true,
    editsDraft: true,
    load: async () => (await import("~/features/scopes/scopes-screen")).ScopesScreen,
  },
  {
    path: "conditions",
    title: "Conditions",
    icon: icons.Lock,
    editsDraft: true,
    load: async () => (await import("~/features/conditions/conditions-screen")).ConditionsScreen,
  },
  {
    path: "members",
    title: "Members",
    icon: icons.Users,
    load: async () => (await import("~/features/members/members-screen")).MembersScreen,
  },
  {
    path: "member",
    detailOf: "members",
    load: async () => (await import("~/features/members/member-screen")).MemberScreen,
  },
  {
    path: "changes",
    title: "Changes",
    icon: icons.GitPullRequest,
    startsSection: true,
    load: async () => (await import("~/features/change-requests/changes-screen")).ChangesScreen,
  },
  {
    path: "review",
    detailOf: "changes",
    load: async () => (await import("~/features/change-requests/review-screen")).ReviewScreen,
  },
  {
    path: "history",
    title: "Versions",
    icon: icons.History,
    sideBarTitle: "History",
    load: async () => (await import("~/features/history/history-screen")).HistoryScreen,
  },
  {
    path: "compare",
    detailOf: "history",
    load: async () => (await import("~/features/history/compare-screen")).CompareScreen,
  },
  {
    path: "deployments",
    title: "Deployments",
    tabOf: "history",
    load: async () => (await import("~/features/deployments/deployments-screen")).DeploymentsScreen,
  },
  {
    path: "deploy",
    detailOf: "deployments",
    load: async () => (await import("~/features/deployments/deploy-screen")).DeployScreen,
  },
  {
    path: "notices",
    detailOf: "deployments",
    load: async () => (await import("~/features/deployments/notices-screen")).NoticesScreen,
  },
  {
    path: "activity",
    title: "Activity",
    tabOf: "history",
    load: async () => (await import("~/features/activity/activity-screen")).ActivityScreen,
  },
  {
    path: "who-can",
    title: "Who can",
    icon: icons.KeyRound,
    sideBarTitle: "Access",
    startsSection: true,
    load: async () => (await import("~/features/members/who-can-screen")).WhoCanScreen,
  },
  {
    path: "check",
    title: "Check access",
    tabOf: "who-can",
    load: async () => (await import("~/features/check/check-screen")).CheckScreen,
  },
  {
    path: "usage",
    title: "Usage",
    tabOf: "who-can",
    editsDraft: true,
    load: async () => (await import("~/features/usage/usage-screen")).UsageScreen,
  },
  {
    path: "access-reviews",
    title: "Access reviews",
    tabOf: "who-can",
    load: async () => (await import("~/features/access-reviews/access-reviews-screen")).AccessReviewsScreen,
  },
  {
    path: "access-review",
    detailOf: "access-reviews",
    load: async () => (await import("~/features/access-reviews/access-review-screen")).AccessReviewScreen,
  },
  {
    path: "findings",
    title: "Findings",
    icon: icons.TriangleAlert,
    editsDraft: true,
    load: async () => (await import("~/features/findings/findings-screen")).FindingsScreen,
  },
  {
    path: "rules",
    title: "Rules",
    tabOf: "findings",
    editsDraft: true,
    load: async () => (await import("~/features/rules/rules-screen")).RulesScreen,
  },
  {
    path: "code-audit",
    title: "Code audit",
    tabOf: "findings",
    load: async () => (await import("~/features/code-audit/code-audit-screen")).CodeAuditScreen,
  },
  {
    path: "settings",
    title: "Settings",
    icon: icons.Settings,
    load: async () => (await import("~/features/settings/settings-screen")).SettingsScreen,
  },
  {
    path: "import",
    title: "Import",
    permission: "draft:edit",
    load: async () => (await import("~/features/import/import-screen")).ImportIntoScreen,
  },
  { path: "export", title: "Export", load: async () => (await import("~/features/export/export-screen")).ExportScreen },
];

/** The screens outside any matrix. Those with a title get a link in the top bar. */
export const HOME_SCREENS: Screen[] = [
  {
    path: "/",
    title: "Matrices",
    load: async () => (await import("~/features/matrices/matrices-screen")).MatricesScreen,
  },
  { path: "/import", load: async () => (await import("~/features/import/import-screen")).ImportNewScreen },
  {
    path: "/activity",
    title: "Activity",
    load: async () => (await import("~/features/activity/activity-screen")).ActivityScreen,
  },
  {
    path: "/settings",
    title: "Settings",
    load: async () => (await import("~/features/settings/settings-screen")).SettingsScreen,
  },
];

/** The screens that open without signing in. */
export const PUBLIC_SCREENS: Screen[] = [
  { path: "/setup", load: async () => (await import("~/features/auth/setup-screen")).SetupScreen },
  { path: "/join", load: async () => (await import("~/features/auth/join-screen")).JoinScreen },
  {
    path: "/api-reference",
    load: async () => (await import("~/features/api-reference/api-reference-screen")).ApiReferenceScreen,
  },
];

export function permittedScreens(may: (permission: Permission) => boolean): MatrixScreen[] {
  return MATRIX_SCREENS.filter(({ permission }) => !permission || may(permission));
}

/** The screen whose side bar link is highlighted for `path`: the screen itself, or the one that it is a tab of. */
export function sideBarScreenOf(path: string | undefined): MatrixScreen | undefined {
  const screen = MATRIX_SCREENS.find((candidate) => candidate.path === path);
  if (screen?.tabOf !== undefined) return sideBarScreenOf(screen.tabOf);
  return screen?.icon && screen;
}

/** Loads the code of every screen, so that they still open if the server goes away or is upgraded during work. */
export function preloadScreens(): void {
  for (const { load } of [...MATRIX_SCREENS, ...HOME_SCREENS]) load().catch(console.error);
}
