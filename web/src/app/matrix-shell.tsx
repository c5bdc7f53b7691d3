import clsx from "clsx";
import type { ReactNode } from "react";
import { Link, Outlet, useMatch, useParams } from "react-router";
import { Badge } from "~/components/badge";
import { ButtonLink } from "~/components/button";
import { DraftFooter } from "~/features/changes/draft-footer";
import { ReadOnlyBanner } from "~/features/changes/read-only-banner";
import { countWaiting, useWorkspace } from "~/lib/workspace";
import { Crumbs } from "./crumbs";
import { JumpTo } from "./jump-to";
import { SCREENS, type Screen, screensFor } from "./screens";
import { Frame } from "./top-bar";
import { WorkspaceProvider } from "./workspace-provider";

function SideLink({ screen: { path, link }, current }: { screen: Screen; current: Screen | undefined }): ReactNode {
  const { href, overview } = useWorkspace();
  if (!link) return null;
  const waiting = countWaiting(overview);
  const isCurrent = (current?.under ?? current?.path) === path;
  return (
    <Link
      to={href(path)}
      aria-current={isCurrent ? "page" : undefined}
      className={clsx(
        "relative flex shrink-0 items-center gap-x-2.5 gap-y-0.5 rounded-lg px-2.5 py-1.5",
        "md:max-xl:flex-col md:max-xl:px-0 md:max-xl:text-center md:max-xl:text-[11px]",
        isCurrent ? "bg-accent-soft font-semibold text-accent" : "text-muted hover:bg-fill hover:text-ink",
      )}
    >
      <link.icon size={16} aria-hidden className="max-md:hidden" />
      {link.title}
      {path === "changes" && waiting + overview.drafts.length > 0 && (
        <span className="ml-auto flex md:max-xl:absolute md:max-xl:top-0 md:max-xl:right-0">
          <Badge tone={waiting > 0 ? "urgent" : "accent"}>
            {waiting || overview.drafts.length}
            {waiting > 0 && <span className="sr-only"> waiting for you</span>}
          </Badge>
        </span>
      )}
    </Link>
  );
}

function Shell(): ReactNode {
  const { href, may } = useWorkspace();
  const path = useMatch("/m/:slug/*")?.params["*"]?.replace(/\/$/, "");
  const current = SCREENS.find((screen) => screen.path === path);
  const linksIn = (place: string): ReactNode =>
    screensFor(may)
      .filter(({ link }) => link?.place === place)
      .map((screen) => <SideLink key={screen.path} screen={screen} current={current} />);

  const tools = (
    <div className="flex items-center gap-2 max-md:hidden">
      <JumpTo />
      {screensFor(may).map(
        ({ path, link }) =>
          link?.place === "top" && (
            <ButtonLink key={path} to={href(path)} icon={link.icon}>
              {link.title}
            </ButtonLink>
          ),
      )}
    </div>
  );
  return (
    <Frame crumbs={<Crumbs path={current?.link ? current.path : ""} />} tools={tools}>
      <div className="flex min-h-0 flex-1 max-md:flex-col">
        <nav
          aria-label="Screens"
          className="flex shrink-0 gap-0.5 overflow-auto bg-sunken p-1.5 max-md:border-b md:w-22 md:flex-col md:border-r xl:w-46 xl:p-2"
        >
          {linksIn("matrix")}
          <hr className="m-1.5 max-md:hidden" />
          {linksIn("record")}
          <hr className="m-1.5 max-md:hidden" />
          {linksIn("checks")}
          <hr className="m-1.5 max-md:hidden" />
          {linksIn("manage")}
        </nav>
        <main className="flex min-h-0 min-w-0 flex-1 flex-col">
          {current?.edits && <ReadOnlyBanner />}
          <Outlet />
          {current?.edits && <DraftFooter />}
        </main>
      </div>
    </Frame>
  );
}

export function MatrixShell(): ReactNode {
  const { slug = "" } = useParams();
  return (
    <WorkspaceProvider key={slug} slug={slug}>
      <Shell />
    </WorkspaceProvider>
  );
}
