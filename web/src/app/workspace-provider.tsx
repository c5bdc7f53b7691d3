import { keepPreviousData, queryOptions, useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { Navigate, useLocation, useNavigationType } from "react-router";
import { ButtonLink } from "~/components/button";
import { Pending } from "~/components/states";
import type { Overview } from "~/lib/api";
import { DraftSession } from "~/lib/draft-session";
import {
  FIXED,
  overviewQuery,
  type Population,
  populationQuery,
  queryClient,
  sessionQuery,
  versionQuery,
} from "~/lib/queries";
import { toastError } from "~/lib/toasts";
import { unsentSteps } from "~/lib/unsent-steps";
import { useQueryParams } from "~/lib/use-params";
import { useStore } from "~/lib/use-store";
import { DraftStateContext, matrixHref, setParams, type Workspace, WorkspaceContext } from "~/lib/workspace";
import { Frame } from "./top-bar";

const DRAFT_POLL_MS = 1500;
const OVERVIEW_POLL_MS = 5000;
const OVERVIEW_FRESH_MS = 1000;

// Sessions outlive screens, so that undo and unsent edits do too.
const draftSessionQuery = (slug: string, id: string) =>
  queryOptions({
    ...FIXED,
    gcTime: Infinity,
    queryKey: ["draft-session", slug, id],
    queryFn: () => DraftSession.load(slug, id),
  });

function Waiting({ query }: Parameters<typeof Pending>[0]): ReactNode {
  return (
    <Frame>
      <main className="m-auto flex max-w-xl flex-col items-center gap-4 p-4">
        <Pending query={query} />
        {query.error && <ButtonLink to="/">All matrices</ButtonLink>}
      </main>
    </Frame>
  );
}

interface Props {
  overview: Overview;
  children: ReactNode;
}

function Provide({
  overview,
  session,
  population,
  children,
}: Props & { session: DraftSession; population: Population }): ReactNode {
  const { slug, newest } = overview;
  const [params, changeParams] = useQueryParams();
  const sessionState = useStore(session);
  const draft = params.get("draft") ?? undefined;
  const version = params.get("version") ?? undefined;

  // On a version, the session is a draft in waiting. Its first step gives it an address.
  const hasBegun = sessionState.unsent.length > 0 || sessionState.draft !== undefined;
  useEffect(() => {
    if (draft || !hasBegun) return;
    queryClient.setQueryData(draftSessionQuery(slug, session.id).queryKey, session);
    // In a task of its own, so that the edit is drawn first.
    const timer = setTimeout(() => changeParams({ draft: session.id, version: undefined }, { replace: true }));
    return () => clearTimeout(timer);
  }, [draft, hasBegun, slug, session, changeParams]);

  useEffect(() => {
    void session.sync();
    const timer = setInterval(
      () => document.hidden || session.state.save === "saving" || session.sync(),
      DRAFT_POLL_MS,
    );
    return () => clearInterval(timer);
  }, [session]);

  const { matrix, base, baseVersion } = sessionState;
  const status = sessionState.draft?.status ?? "open";
  const workspace = useMemo((): Workspace => {
    const isDraft = draft !== undefined || hasBegun;
    const may: Workspace["may"] = (permission) => overview.permissions.includes(permission);
    const isOpen = isDraft ? status === "open" : baseVersion === newest.number;
    const canEdit = isOpen && may("draft:edit");
    const view = isDraft ? { draft: session.id } : { version };
    return {
      ...{ slug, overview, matrix, base, baseVersion, isDraft, may, isOpen, canEdit, session, population },
      edit(edits) {
        try {
          if (canEdit) session.edit(edits);
          return canEdit;
        } catch (error) {
          toastError(error);
          return false;
        }
      },
      href: (screen, given = {}) =>
        matrixHref(slug, screen, "draft" in given || "version" in given ? given : { ...view, ...given }),
    };
  }, [slug, overview, newest.number, session, matrix, base, baseVersion, status, population, draft, version, hasBegun]);

  return (
    <WorkspaceContext value={workspace}>
      <DraftStateContext value={sessionState}>{children}</DraftStateContext>
    </WorkspaceContext>
  );
}

function LoadView({ overview, children }: Props): ReactNode {
  const { slug, newest, membersChangedAt } = overview;
  const [params] = useQueryParams();
  const draftId = params.get("draft");
  const number = Number(params.get("version") ?? newest.number);

  const stored = useQuery({ ...draftSessionQuery(slug, draftId ?? ""), enabled: draftId !== null });
  const version = useQuery({ ...versionQuery(slug, number), enabled: draftId === null });
  const published = draftId === null ? version.data : undefined;
  const waiting = useMemo(
    () => published && new DraftSession(slug, published.version.number, published.matrix),
    [slug, published],
  );

  const members = useQuery({ ...populationQuery(slug, membersChangedAt), placeholderData: keepPreviousData });
  const session = draftId === null ? waiting : stored.data;
  if (!session) return <Waiting query={draftId === null ? version : stored} />;
  if (!members.data) return <Waiting query={members} />;
  return (
    <Provide overview={overview} session={session} population={members.data}>
      {children}
    </Provide>
  );
}

/** Loads what the address names. An address that names neither a draft nor a version resumes the user's own draft, unless it is in review. */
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

  // Decided once for each visit, of which moving the selection is none. A draft that opens later must not pull this page along.
  const [visit, setVisit] = useState(key);
  if (useNavigationType() !== "REPLACE" && visit !== key) setVisit(key);
  const draft = useMemo(() => {
    if (namesView) return undefined;
    const own = overview.data?.drafts.find(
      ({ authorId, state }) => authorId === accountId && (state === "draft" || state === "changes-requested"),
    );
    return unsentSteps(slug)[0]?.draftId ?? own?.id;
  }, [visit, namesView, isLoaded]);

  if (!overview.data || !isLoaded) return <Waiting query={overview} />;
  if (draft)
    return <Navigate replace to={{ search: setParams(params, { draft }).toString(), pathname: location.pathname }} />;
  return <LoadView overview={overview.data}>{children}</LoadView>;
}
