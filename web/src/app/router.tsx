import type { ReactNode } from "react";
import { createBrowserRouter, type RouteObject, useRouteError } from "react-router";
import { Button, ButtonLink } from "~/ui/button";
import { Empty, Loading } from "~/ui/states";
import { HomeShell } from "./home-shell";
import { MatrixShell } from "./matrix-shell";
import { prefetchMatrix } from "./prefetch-matrix";
import { HOME_SCREENS, MATRIX_SCREENS, PUBLIC_SCREENS, type Screen } from "./screens";
import { SessionGate } from "./session-gate";

function NotFound(): ReactNode {
  return <Empty title="There is no such page" actions={<ButtonLink to="/">All matrices</ButtonLink>} />;
}

function ErrorPage(): ReactNode {
  return (
    <Empty title="This page ran into a problem" actions={<Button onClick={() => location.reload()}>Reload</Button>}>
      Your edits are kept. {String(useRouteError())}
    </Empty>
  );
}

function routeOf({ path, load }: Screen): RouteObject {
  const lazy = { Component: load };
  return path === "" ? { index: true, lazy } : { path, lazy };
}

export const router = createBrowserRouter([
  {
    ErrorBoundary: ErrorPage,
    HydrateFallback: Loading,
    children: [
      ...PUBLIC_SCREENS.map(routeOf),
      {
        Component: SessionGate,
        children: [
          { Component: HomeShell, children: [...HOME_SCREENS.map(routeOf), { path: "*", Component: NotFound }] },
          {
            path: "/m/:slug",
            Component: MatrixShell,
            loader: prefetchMatrix,
            shouldRevalidate: ({ currentParams, nextParams }) => currentParams.slug !== nextParams.slug,
            children: MATRIX_SCREENS.map(routeOf),
          },
        ],
      },
    ],
  },
]);
