// The page's entry. It is small, so that the data is already on its way while the app is fetched and started.
import { overviewQuery, populationQuery, prefetchNewest, queryClient, sessionQuery, versionQuery } from "~/lib/queries";

async function prefetchMatrix(slug: string, version: string | null): Promise<void> {
  if (version === null) prefetchNewest(slug);
  else void queryClient.prefetchQuery(versionQuery(slug, Number(version)));
  const { membersChangedAt } = await queryClient.fetchQuery(overviewQuery(slug));
  await queryClient.prefetchQuery(populationQuery(slug, membersChangedAt));
}

const slug = /^\/m\/([^/]+)/.exec(location.pathname)?.[1];
// The screen asks again, and says what went wrong.
if (slug) prefetchMatrix(slug, new URLSearchParams(location.search).get("version")).catch(() => {});
void queryClient.prefetchQuery(sessionQuery);
void import("./main");
