import { Download, Upload } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Outlet, useMatch, useParams } from "react-router";
import { useWorkspace } from "~/entities/workspace/workspace";
import { DraftFooter } from "~/features/change-requests/draft-footer";
import { ReadOnlyBanner } from "~/features/change-requests/read-only-banner";
import { ButtonLink } from "~/ui/button";
import { AppLayout } from "./app-layout";
import { Breadcrumbs } from "./breadcrumbs";
import { JumpTo } from "./jump-to";
import { ScreenTabs, SideBar } from "./navigation";
import { MATRIX_SCREENS, preloadScreens } from "./screens";
import { WorkspaceProvider } from "./workspace-provider";

function Tools(): ReactNode {
  const { href, may } = useWorkspace();
  return (
    <div className="flex items-center gap-2 max-md:hidden">
      <JumpTo />
      {may("draft:edit") && (
        <ButtonLink to={href("import")} icon={Upload}>
          Import
        </ButtonLink>
      )}
      <ButtonLink to={href("export")} icon={Download}>
        Export
      </ButtonLink>
    </div>
  );
}

function Shell(): ReactNode {
  useEffect(preloadScreens, []);
  const path = useMatch("/m/:slug/*")?.params["*"]?.replace(/\/$/, "");
  const current = MATRIX_SCREENS.find((screen) => screen.path === path);
  const highlighted = current?.detailOf ?? current?.path;
  return (
    <AppLayout breadcrumbs={<Breadcrumbs path={current?.title ? current.path : ""} />} tools={<Tools />}>
      <div className="flex min-h-0 flex-1 max-md:flex-col">
        <SideBar path={highlighted} />
        <main data-beside-nav className="flex min-h-0 min-w-0 flex-1 flex-col">
          <ScreenTabs path={highlighted} />
          {current?.editsDraft && <ReadOnlyBanner />}
          <Outlet />
          {current?.editsDraft && <DraftFooter />}
        </main>
      </div>
    </AppLayout>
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
