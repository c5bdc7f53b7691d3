import {
  Download,
  GitPullRequest,
  Grid3x3,
  History,
  Lock,
  type LucideIcon,
  Network,
  ShieldQuestion,
  Upload,
  Users,
} from "lucide-react";
import type { ComponentType } from "react";
import { ChangesScreen } from "~/features/changes/changes-screen";
import { ReviewScreen } from "~/features/changes/review-screen";
import { CheckScreen } from "~/features/check/check-screen";
import { ConditionsScreen } from "~/features/conditions/conditions-screen";
import { ExportScreen } from "~/features/export/export-screen";
import { GridScreen } from "~/features/grid/grid-screen";
import { CompareScreen } from "~/features/history/compare-screen";
import { HistoryScreen } from "~/features/history/history-screen";
import { ImportIntoScreen } from "~/features/import/import-screen";
import { MemberScreen } from "~/features/members/member-screen";
import { MembersScreen } from "~/features/members/members-screen";
import { ResourceScreen } from "~/features/members/resource-screen";
import { RolesScreen } from "~/features/roles/roles-screen";

export interface Screen {
  /** Below /m/SLUG. */
  path: string;
  Component: ComponentType;
  /** Where it is offered: in one of the side bar's sections, or in the top bar. */
  link?: { title: string; icon: LucideIcon; place: "matrix" | "record" | "top" };
  /** The path of the screen whose link stands for this one. */
  under?: string;
  /** It edits the draft, so the draft's footer shows. */
  edits?: boolean;
}

/** Every screen of a matrix. The routes, the navigation and Ctrl+K all read this list. */
export const SCREENS: Screen[] = [
  { path: "", Component: GridScreen, link: { title: "Matrix", icon: Grid3x3, place: "matrix" }, edits: true },
  { path: "roles", Component: RolesScreen, link: { title: "Roles", icon: Network, place: "matrix" }, edits: true },
  {
    path: "conditions",
    Component: ConditionsScreen,
    link: { title: "Conditions", icon: Lock, place: "matrix" },
    edits: true,
  },
  { path: "members", Component: MembersScreen, link: { title: "Members", icon: Users, place: "matrix" } },
  { path: "member", Component: MemberScreen, under: "members" },
  { path: "resource", Component: ResourceScreen, under: "" },
  { path: "check", Component: CheckScreen, link: { title: "Check access", icon: ShieldQuestion, place: "matrix" } },
  { path: "changes", Component: ChangesScreen, link: { title: "Changes", icon: GitPullRequest, place: "record" } },
  { path: "review", Component: ReviewScreen, under: "changes" },
  { path: "history", Component: HistoryScreen, link: { title: "History", icon: History, place: "record" } },
  { path: "compare", Component: CompareScreen, under: "history" },
  { path: "import", Component: ImportIntoScreen, link: { title: "Import", icon: Upload, place: "top" } },
  { path: "export", Component: ExportScreen, link: { title: "Export", icon: Download, place: "top" } },
];
