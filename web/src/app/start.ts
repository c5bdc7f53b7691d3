// The page's entry. It is small, so that the data is already on its way while the app is fetched and started.
import { overviewQuery, populationQuery, queryClient, sessionQuery, versionQuery } from "~/lib/queries";

async function prefetchMatrix(slug: string, params: URLSearchParams): Promise<void> {
  const { newest, drafts, membersChangedAt } = await queryClient.fetchQuery(overviewQuery(slug));
  const draft = drafts.find(({ id }) => id === params.get("draft"));
  void queryClient.prefetchQuery(
    versionQuery(slug, draft?.baseVersion ?? Number(params.get("version") ?? newest.number)),
  );
  void queryClient.prefetchQuery(populationQuery(slug, membersChangedAt));
}

const slug = /^\/m\/([^/]+)/.exec(location.pathname)?.[1];
// The screen asks again, and says what went wrong.
if (slug) prefetchMatrix(slug, new URLSearchParams(location.search)).catch(() => {});
void queryClient.prefetchQuery(sessionQuery);
void import("./main");
