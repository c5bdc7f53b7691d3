import type { ReactNode } from "react";
import { createBrowserRouter, type DataRouter, Outlet, type RouteObject, useRouteError } from "react-router";
import { GridScreen } from "~/features/grid/grid-screen";
import { MatricesScreen } from "~/features/matrices/matrices-screen";
import { Button, ButtonLink } from "~/ui/button";
import { Empty, Loading } from "~/ui/states";
import { MatrixShell } from "./matrix-shell";
import { prefetchMatrix } from "./prefetch-matrix";
import { SCREENS, type Screen } from "./screens";
import { SessionGate } from "./session-gate";
import { Frame } from "./top-bar";

function NotFound(): ReactNode {
  return <Empty title="There is no such page" actions={<ButtonLink to="/">All matrices</ButtonLink>} />;
}

function Crashed(): ReactNode {
  return (
    <Empty title="This page ran into a problem" actions={<Button onClick={() => location.reload()}>Reload</Button>}>
      Your edits are kept. {String(useRouteError())}
    </Empty>
  );
}

const OUTERMOST = { ErrorBoundary: Crashed, HydrateFallback: Loading };
const PRELOAD_AFTER_MS = 2000;

const later = (name: NonNullable<Screen["component"]>) => async () => ({
  Component: (await import("./later-screens"))[name],
});

const ROUTES: RouteObject[] = [
  { path: "/setup", lazy: later("SetupScreen"), ...OUTERMOST },
  { path: "/api-reference", lazy: later("ApiReferenceScreen"), ...OUTERMOST },
  { path: "/join", lazy: later("JoinScreen"), ...OUTERMOST },
  {
    Component: SessionGate,
    ...OUTERMOST,
    children: [
      {
        element: (
          <Frame
            tools={
              <>
                <ButtonLink tone="quiet" to="/" className="max-md:hidden">
                  Matrices
                </ButtonLink>
                <ButtonLink tone="quiet" to="/activity">
                  Activity
                </ButtonLink>
                <ButtonLink tone="quiet" to="/settings">
                  Settings
                </ButtonLink>
              </>
            }
          >
            <main className="flex min-h-0 flex-1">
              <Outlet />
            </main>
          </Frame>
        ),
        children: [
          { path: "/", Component: MatricesScreen },
          { path: "/import", lazy: later("ImportNewScreen") },
          { path: "/activity", lazy: later("ActivityScreen") },
          { path: "/settings", lazy: later("SettingsScreen") },
          { path: "*", Component: NotFound },
        ],
      },
      {
        path: "/m/:slug",
        Component: MatrixShell,
        loader: prefetchMatrix,
        shouldRevalidate: ({ currentParams, nextParams }) => currentParams.slug !== nextParams.slug,
        children: SCREENS.map(({ path, component }) =>
          component ? { path, lazy: later(component) } : { index: true, Component: GridScreen },
        ),
      },
    ],
  },
];

export function startRouter(): DataRouter {
  // Unasked, so that they still open when the connection is lost, or the server is upgraded, during work.
  setTimeout(() => import("./later-screens").catch(console.error), PRELOAD_AFTER_MS);
  return createBrowserRouter(ROUTES);
}
