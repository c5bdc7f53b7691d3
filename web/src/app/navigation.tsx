import clsx from "clsx";
import {
  GitPullRequest,
  Grid3x3,
  History,
  KeyRound,
  LayoutDashboard,
  Lock,
  type LucideIcon,
  Network,
  Settings,
  TriangleAlert,
  Users,
} from "lucide-react";
import { Fragment, type ReactNode, useEffect, useRef } from "react";
import { Link } from "react-router";
import { countWaiting, useWorkspace } from "~/entities/workspace/workspace";
import { Badge } from "~/ui/badge";
import { SCREENS } from "./screens";

interface Item {
  title: string;
  icon: LucideIcon;
  /** It opens the first of these screens, and several are shown as tabs. */
  paths: [string, ...string[]];
}

const PHONE = "(width < 48rem)";

const SECTIONS: Item[][] = [
  [
    { title: "Overview", icon: LayoutDashboard, paths: ["overview"] },
    { title: "Matrix", icon: Grid3x3, paths: [""] },
    { title: "Roles", icon: Network, paths: ["roles"] },
    { title: "Conditions", icon: Lock, paths: ["conditions"] },
    { title: "Members", icon: Users, paths: ["members"] },
  ],
  [
    { title: "Changes", icon: GitPullRequest, paths: ["changes"] },
    { title: "History", icon: History, paths: ["history", "deployments", "activity"] },
  ],
  [
    { title: "Access", icon: KeyRound, paths: ["who-can", "check", "usage", "access-reviews"] },
    { title: "Findings", icon: TriangleAlert, paths: ["findings", "rules", "code-audit"] },
    { title: "Settings", icon: Settings, paths: ["settings"] },
  ],
];

export function sideItemOf(path: string | undefined): Item | undefined {
  return SECTIONS.flat().find(({ paths }) => paths.some((one) => one === path));
}

function WaitingCount(): ReactNode {
  const { overview } = useWorkspace();
  const waiting = countWaiting(overview);
  if (waiting + overview.drafts.length === 0) return null;
  return (
    <span className="ml-auto flex md:max-xl:absolute md:max-xl:top-0 md:max-xl:right-0">
      <Badge tone={waiting > 0 ? "urgent" : "accent"}>
        {waiting || overview.drafts.length}
        {waiting > 0 && <span className="sr-only"> waiting for you</span>}
      </Badge>
    </span>
  );
}

function SideLink({ item: { title, icon: Icon, paths }, isCurrent }: { item: Item; isCurrent: boolean }): ReactNode {
  const { href } = useWorkspace();
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    // On a phone the side bar is a strip that scrolls. Elsewhere, measuring would lay the page out for nothing.
    if (isCurrent && matchMedia(PHONE).matches)
      link.current?.parentElement?.scrollTo({ left: link.current.offsetLeft - 120 });
  }, [isCurrent]);
  return (
    <Link
      to={href(paths[0])}
      ref={link}
      aria-current={isCurrent ? "page" : undefined}
      className={clsx(
        "relative flex shrink-0 items-center gap-x-2.5 gap-y-0.5 rounded-lg px-2.5 py-1.5",
        "md:max-xl:flex-col md:max-xl:px-0 md:max-xl:text-center md:max-xl:text-[11px]",
        isCurrent ? "bg-accent-soft font-semibold text-accent" : "text-muted hover:bg-fill hover:text-ink",
      )}
    >
      <Icon size={16} aria-hidden className="max-md:hidden" />
      {title}
      {paths[0] === "changes" && <WaitingCount />}
    </Link>
  );
}

export function SideBar({ path }: { path: string | undefined }): ReactNode {
  return (
    <nav
      aria-label="Screens"
      className="flex shrink-0 gap-0.5 overflow-auto bg-sunken p-1.5 max-md:border-b md:w-22 md:flex-col md:border-r xl:w-46 xl:p-2"
    >
      {[...SECTIONS.entries()].map(([position, items]) => (
        <Fragment key={position}>
          {position > 0 && <hr className="m-1.5 max-md:hidden" />}
          {items.map((item) => (
            <SideLink key={item.title} item={item} isCurrent={item === sideItemOf(path)} />
          ))}
        </Fragment>
      ))}
    </nav>
  );
}

/** The screens that share the current item of the side bar. */
export function ScreenTabs({ path }: { path: string | undefined }): ReactNode {
  const { href } = useWorkspace();
  const item = sideItemOf(path);
  if (!item || item.paths.length === 1) return null;
  return (
    <nav aria-label={item.title} className="flex shrink-0 gap-6 overflow-x-auto border-b px-4 md:px-7">
      {item.paths.map((one) => (
        <Link
          key={one}
          to={href(one)}
          aria-current={one === path ? "page" : undefined}
          className={clsx(
            "whitespace-nowrap border-b-2 pt-3 pb-2.5 font-medium -outline-offset-2!",
            one === path ? "border-accent!" : "border-transparent! text-muted hover:text-ink",
          )}
        >
          {SCREENS.find((screen) => screen.path === one)?.title}
        </Link>
      ))}
    </nav>
  );
}
