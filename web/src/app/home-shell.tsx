import { type ReactNode, useEffect } from "react";
import { Outlet } from "react-router";
import { ButtonLink } from "~/ui/button";
import { HOME_SCREENS, preloadScreens } from "./screens";
import { Frame } from "./top-bar";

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
    <Frame tools={links}>
      <main className="flex min-h-0 flex-1">
        <Outlet />
      </main>
    </Frame>
  );
}
