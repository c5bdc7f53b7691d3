// The page's entry. It leaves the app out, so that the data is read while that is still being fetched and compiled.
import { createRoot } from "react-dom/client";
import { overviewQuery, populationQuery, prefetchNewest, queryClient, sessionQuery, versionQuery } from "~/lib/queries";

/** Data that comes this soon is drawn with the first frame. A "Loading…" before it would only delay it. */
const PATIENCE_MS = 250;

async function prefetchMatrix(slug: string, version: string | null): Promise<void> {
  if (version === null) prefetchNewest(slug);
  const { newest, membersChangedAt } = await queryClient.fetchQuery(overviewQuery(slug));
  await Promise.all([
    queryClient.prefetchQuery(versionQuery(slug, Number(version ?? newest.number))),
    queryClient.prefetchQuery(populationQuery(slug, membersChangedAt)),
  ]);
}

async function start(): Promise<void> {
  const slug = /^\/m\/([^/]+)/.exec(location.pathname)?.[1];
  // After a failure the screen asks again, and says what went wrong.
  const data = Promise.allSettled([
    slug && prefetchMatrix(slug, new URLSearchParams(location.search).get("version")),
    queryClient.prefetchQuery(sessionQuery),
  ]);
  const { createApp } = await import("./app");
  const [root, app] = [createRoot(document.getElementById("root") ?? document.body), createApp()];
  await Promise.race([data, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  root.render(app);
}

void start();
