import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { Navigate, useLocation, useNavigationType } from "react-router";
import type { Overview } from "~/entities/api/client";
import { FIXED } from "~/entities/api/query-client";
import { DraftStore, findDraftStore } from "~/entities/draft/draft-store";
import { storedSteps } from "~/entities/draft/step-storage";
import { overviewQuery } from "~/entities/matrices/queries";
import { memberSnapshotQuery, type StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { sessionQuery } from "~/entities/session/queries";
import { versionQuery } from "~/entities/versions/queries";
import { matrixHref, type Workspace, WorkspaceContext } from "~/entities/workspace/workspace";
import { useStore } from "~/lib/store";
import { toastError } from "~/lib/toasts";
import { setParams, useQueryParams } from "~/lib/use-params";
import { ButtonLink } from "~/ui/button";
import { Pending } from "~/ui/states";
import { AppLayout } from "./app-layout";

const OVERVIEW_POLL_MS = 5000;
const OVERVIEW_FRESH_MS = 1000;

function LoadingPage({ query }: Parameters<typeof Pending>[0]): ReactNode {
  return (
    <AppLayout>
      <main className="m-auto flex max-w-xl flex-col items-center gap-4 p-4">
        <Pending query={query} />
        {query.error && <ButtonLink to="/">All matrices</ButtonLink>}
      </main>
    </AppLayout>
  );
}

interface Props {
  overview: Overview;
  children: ReactNode;
}

function ProvideWorkspace({
  overview,
  draftStore,
  memberSnapshot,
  children,
}: Props & { draftStore: DraftStore; memberSnapshot: StoredMemberSnapshot }): ReactNode {
  const { slug, newest } = overview;
  const [params, changeParams] = useQueryParams();
  const draft = params.get("draft") ?? undefined;
  const version = params.get("version") ?? undefined;
  const matrix = useStore(draftStore, (state) => state.matrix);
  const base = useStore(draftStore, (state) => state.base);
  const baseVersion = useStore(draftStore, (state) => state.baseVersion);
  const status = useStore(draftStore, (state) => state.draft?.status ?? "open");
  const hasDraft = useStore(draftStore, (state) => state.unsent.length > 0 || state.draft !== undefined);

  // The first edit of a version starts a draft. Put the draft's id in the URL, so that a reload opens it.
  useEffect(() => {
    if (!draft && hasDraft) changeParams({ draft: draftStore.id, version: undefined }, { replace: true });
  }, [draft, hasDraft, draftStore, changeParams]);

  useEffect(() => void draftStore.sync(), [draftStore]);

  const workspace = useMemo((): Workspace => {
    const isDraft = draft !== undefined || hasDraft;
    const may: Workspace["may"] = (permission) => overview.permissions.includes(permission);
    const isOpen = isDraft ? status === "open" : baseVersion === newest.number;
    const canEdit = isOpen && may("draft:edit");
    const view = isDraft ? { draft: draftStore.id } : { version };
    return {
      ...{ slug, overview, matrix, base, baseVersion, isDraft, may, isOpen, canEdit, draftStore, memberSnapshot },
      edit(edits) {
        try {
          if (canEdit) draftStore.edit(edits);
          return canEdit;
        } catch (error) {
          toastError(error);
          return false;
        }
      },
      href: (screen, given = {}) =>
        matrixHref(slug, screen, "draft" in given || "version" in given ? given : { ...view, ...given }),
    };
  }, [
    slug,
    overview,
    newest.number,
    draftStore,
    matrix,
    base,
    baseVersion,
    status,
    memberSnapshot,
    draft,
    version,
    hasDraft,
  ]);

  return <WorkspaceContext value={workspace}>{children}</WorkspaceContext>;
}

function LoadDraftOrVersion({ overview, children }: Props): ReactNode {
  const { slug, newest, membersChangedAt } = overview;
  const [params] = useQueryParams();
  const draftId = params.get("draft");
  const number = Number(params.get("version") ?? newest.number);

  const loaded = draftId === null ? undefined : findDraftStore(slug, draftId);
  // This query only provides the loading and error state. The loaded store comes from `findDraftStore`.
  const loading = useQuery({
    ...FIXED,
    queryKey: ["load-draft", slug, draftId],
    queryFn: draftId === null || loaded ? skipToken : () => DraftStore.load(slug, draftId).then(() => true),
    notifyOnChangeProps: "all",
  });
  const version = useQuery({ ...versionQuery(slug, number), enabled: draftId === null });
  const published = draftId === null ? version.data : undefined;
  const versionStore = useMemo(
    () => published && new DraftStore(slug, published.version.number, published.matrix),
    [slug, published],
  );

  const members = useQuery({ ...memberSnapshotQuery(slug, membersChangedAt), placeholderData: keepPreviousData });
  const draftStore = draftId === null ? versionStore : loaded;
  if (!draftStore) return <LoadingPage query={draftId === null ? version : loading} />;
  if (!members.data) return <LoadingPage query={members} />;
  return (
    <ProvideWorkspace overview={overview} draftStore={draftStore} memberSnapshot={members.data}>
      {children}
    </ProvideWorkspace>
  );
}

/**
 * Loads the draft or version in the URL. If the URL has neither, it resumes the user's own draft, unless that is in
 * review.
 */
export function WorkspaceProvider({ slug, children }: { slug: string; children: ReactNode }): ReactNode {
  const overview = useQuery({
    ...overviewQuery(slug),
    refetchInterval: OVERVIEW_POLL_MS,
    staleTime: OVERVIEW_FRESH_MS,
  });
  const [wasFresh] = useState(!overview.isStale);
  const accountId = useQuery(sessionQuery).data?.account?.id;
  const { search, key } = useLocation();
  const isLoaded = (wasFresh || overview.isFetchedAfterMount) && overview.data !== undefined;

  const params = new URLSearchParams(search);
  const namesView = params.has("draft") || params.has("version");

  // The draft to resume is chosen once for each navigation. Otherwise a draft opened in another tab would redirect this one.
  // Moving the selection replaces the history entry, and does not count as a navigation.
  const [visit, setVisit] = useState(key);
  if (useNavigationType() !== "REPLACE" && visit !== key) setVisit(key);
  const draft = useMemo(() => {
    if (namesView) return undefined;
    const own = overview.data?.drafts.find(
      ({ authorId, state }) => authorId === accountId && (state === "draft" || state === "changes-requested"),
    );
    return storedSteps(slug)[0]?.draftId ?? own?.id;
  }, [visit, namesView, isLoaded]);

  if (!overview.data || !isLoaded) return <LoadingPage query={overview} />;
  if (draft)
    return <Navigate replace to={{ search: setParams(params, { draft }).toString(), pathname: location.pathname }} />;
  return <LoadDraftOrVersion overview={overview.data}>{children}</LoadDraftOrVersion>;
}
