import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import clsx from "clsx";
import { Fragment, type ReactNode, useEffect, useRef } from "react";
import { Link } from "react-router";
import { countWaiting, useWorkspace } from "~/entities/workspace/workspace";
import { Badge } from "~/ui/badge";
import { type MatrixScreen, permittedScreens, sideBarScreenOf } from "./screens";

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

function SideLink({ screen, isCurrent }: { screen: MatrixScreen; isCurrent: boolean }): ReactNode {
  const { path, icon: Icon, title, sideBarTitle = title } = screen;
  const { href } = useWorkspace();
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    // On a phone the side bar scrolls sideways, so the current link may be out of view.
    if (isCurrent) link.current?.parentElement?.scrollTo({ left: link.current.offsetLeft - 120 });
  }, [isCurrent]);
  return (
    <Link
      to={href(path)}
      ref={link}
      aria-current={isCurrent ? "page" : undefined}
      className={clsx(
        "relative flex shrink-0 items-center gap-x-2.5 gap-y-0.5 rounded-lg px-2.5 py-1.5",
        "md:max-xl:flex-col md:max-xl:px-0 md:max-xl:text-center md:max-xl:text-[11px]",
        isCurrent ? "bg-accent-soft font-semibold text-accent" : "text-muted hover:bg-fill hover:text-ink",
      )}
    >
      {Icon && <Icon size={16} aria-hidden className="max-md:hidden" />}
      {sideBarTitle}
      {path === "changes" && <WaitingCount />}
    </Link>
  );
}

export function SideBar({ path }: { path: string | undefined }): ReactNode {
  const screens = permittedScreens(useWorkspace().may).filter(({ icon }) => icon);
  return (
    <nav
      aria-label="Screens"
      className="flex shrink-0 gap-0.5 overflow-auto bg-sunken p-1.5 max-md:border-b md:w-22 md:flex-col md:border-r xl:w-46 xl:p-2"
    >
      {screens.map((screen) => (
        <Fragment key={screen.path}>
          {screen.startsSection && <hr className="m-1.5 max-md:hidden" />}
          <SideLink screen={screen} isCurrent={screen === sideBarScreenOf(path)} />
        </Fragment>
      ))}
    </nav>
  );
}

/** Tabs for the screens that share the current side bar link. */
export function ScreenTabs({ path }: { path: string | undefined }): ReactNode {
  const { matrix, href, may } = useWorkspace();
  const first = sideBarScreenOf(path);
  const tabs = permittedScreens(may)
    .filter((screen) => sideBarScreenOf(screen.path) === first)
    .filter((screen) => !screen.needsScopes || hasScopes(matrix) || screen.path === path);
  if (!first || tabs.length < 2) return null;
  return (
    <nav
      aria-label={first.sideBarTitle ?? first.title}
      className="flex shrink-0 gap-6 overflow-x-auto border-b px-4 md:px-7"
    >
      {tabs.map((tab) => (
        <Link
          key={tab.path}
          to={href(tab.path)}
          aria-current={tab.path === path ? "page" : undefined}
          className={clsx(
            "whitespace-nowrap border-b-2 pt-3 pb-2.5 font-medium -outline-offset-2!",
            tab.path === path ? "border-accent!" : "border-transparent! text-muted hover:text-ink",
          )}
        >
          {tab.title}
        </Link>
      ))}
    </nav>
  );
}
