import type { LoaderFunctionArgs } from "react-router";
import { queryClient } from "~/entities/api/query-client";
import { overviewQuery } from "~/entities/matrices/queries";
import { memberSnapshotQuery } from "~/entities/member-snapshots/queries";
import { sessionQuery } from "~/entities/session/queries";
import { versionQuery } from "~/entities/versions/queries";

async function prefetchContent(slug: string, version: string | null): Promise<void> {
  const { newest, membersChangedAt } = await queryClient.fetchQuery(overviewQuery(slug));
  await Promise.all([
    queryClient.prefetchQuery(versionQuery(slug, Number(version ?? newest.number))),
    queryClient.prefetchQuery(memberSnapshotQuery(slug, membersChangedAt)),
  ]);
}

/** The router's loader for a matrix's screens. It ignores failures: the screen asks again, and shows what went wrong. */
export async function prefetchMatrix({ params, request }: LoaderFunctionArgs): Promise<null> {
  await Promise.allSettled([
    prefetchContent(params.slug ?? "", new URL(request.url).searchParams.get("version")),
    queryClient.prefetchQuery(sessionQuery),
  ]);
  return null;
}
