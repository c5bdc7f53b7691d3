import type { ReactNode } from "react";
import { createBrowserRouter, Outlet, useRouteError } from "react-router";
import { Button, ButtonLink } from "~/components/button";
import { Empty } from "~/components/states";
import { ActivityScreen } from "~/features/activity/activity-screen";
import { JoinScreen } from "~/features/auth/join-screen";
import { SetupScreen } from "~/features/auth/setup-screen";
import { ImportNewScreen } from "~/features/import/import-screen";
import { MatricesScreen } from "~/features/matrices/matrices-screen";
import { SettingsScreen } from "~/features/settings/settings-screen";
import { MatrixShell } from "./matrix-shell";
import { SCREENS } from "./screens";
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

export const router = createBrowserRouter([
  { path: "/setup", Component: SetupScreen, ErrorBoundary: Crashed },
  { path: "/join", Component: JoinScreen, ErrorBoundary: Crashed },
  {
    Component: SessionGate,
    ErrorBoundary: Crashed,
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
          { path: "/import", Component: ImportNewScreen },
          { path: "/activity", Component: ActivityScreen },
          { path: "/settings", Component: SettingsScreen },
          { path: "*", Component: NotFound },
        ],
      },
      {
        path: "/m/:slug",
        Component: MatrixShell,
        children: SCREENS.map(({ path, Component }) => (path ? { path, Component } : { index: true, Component })),
      },
    ],
  },
]);
