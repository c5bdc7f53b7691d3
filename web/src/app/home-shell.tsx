import { type ReactNode, useEffect } from "react";
import { Outlet } from "react-router";
import { ButtonLink } from "~/ui/button";
import { AppLayout } from "./app-layout";
import { HOME_SCREENS, preloadScreens } from "./screens";

/** The layout of the screens outside any matrix. */
export function HomeShell(): ReactNode {
  useEffect(preloadScreens, []);
  // A phone has no room for the link to "/", and the logo leads there too.
  const links = HOME_SCREENS.filter(({ title }) => title).map(({ path, title }) => (
    <ButtonLink key={path} tone="quiet" to={path} className={path === "/" ? "max-md:hidden" : undefined}>
      {title}
    </ButtonLink>
  ));
  return (
    <AppLayout tools={links}>
      <main className="flex min-h-0 flex-1">
        <Outlet />
      </main>
    </AppLayout>
  );
}
