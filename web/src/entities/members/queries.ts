import type { Location } from "@rolegrid/shared/access/locations";
import type { Member } from "@rolegrid/shared/members/member";
import { infiniteQueryOptions, keepPreviousData, queryOptions, skipToken } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { call, type JsonOf, matrixApi, withFile } from "~/entities/api/client";
import { FIXED, invalidate, queryClient } from "~/entities/api/query-client";
import { refreshOverviews } from "~/entities/matrices/queries";
import { memberSnapshotQuery } from "~/entities/member-snapshots/queries";
import { assignmentsIn, type Locator } from "./locators";

// The keys here contain the time at which the members last changed, which comes from the overview.
// So a write only has to refresh the overview, and the queries then move to new keys.

export const MEMBERS_PAGE_SIZE = 100;
const DOWNLOAD_PAGE_SIZE = 20_000;
const IMPORT_PREVIEW_KEY = ["members-preview"];
const UNDO_PREVIEW_KEY = ["member-load-undo"];

const loadsApi = matrixApi["member-loads"];

type MemberSearch = JsonOf<typeof matrixApi.members.search.$post>;
export type MemberLoad = InferResponseType<typeof loadsApi.$get>["loads"][number];
export type ErasureResult = InferResponseType<typeof matrixApi.member.forget.$post>;

export interface MemberImport {
  file: File;
  mode: "replace" | "merge";
  /** The id of a draft whose scopes the file is read with. */
  draft?: string;
}

const searchMembers = (slug: string, json: MemberSearch) =>
  call(matrixApi.members.search.$post({ param: { slug }, json }));

/** One member as of the time `at`, or null if there was none with this id. */
export const memberQuery = (slug: string, id: string, at: number | null) =>
  queryOptions({
    ...FIXED,
    queryKey: ["member", slug, id, at],
    queryFn: async () => (await searchMembers(slug, { id, at: at ?? undefined })).members[0] ?? null,
  });

/** The first matches among the current members, for a search box. */
export const memberSearchQuery = (slug: string, membersChangedAt: number | null, search: MemberSearch) =>
  queryOptions({
    queryKey: ["member-search", slug, membersChangedAt, search],
    queryFn: () => searchMembers(slug, search),
    placeholderData: keepPreviousData,
  });

const memberPages = (slug: string, at: number | null, search: MemberSearch) =>
  infiniteQueryOptions({
    queryKey: ["member-pages", slug, at, search],
    initialPageParam: 0,
    queryFn: ({ pageParam: offset }) => searchMembers(slug, { ...search, offset, limit: MEMBERS_PAGE_SIZE }),
    getNextPageParam({ total }, pages) {
      const offset = pages.length * MEMBERS_PAGE_SIZE;
      return offset < total ? offset : undefined;
    },
  });

/** Pages of the current members who match a text and a location. */
export const memberListQuery = (
  slug: string,
  membersChangedAt: number | null,
  filter: Pick<MemberSearch, "text" | "location">,
) => infiniteQueryOptions({ ...memberPages(slug, membersChangedAt, filter), placeholderData: keepPreviousData });

/** Pages of the members who held one of these role sets at the time `at`. */
export const roleSetMembersQuery = (slug: string, at: number | null, roleSets: number[]) =>
  infiniteQueryOptions({ ...memberPages(slug, at, { roleSets, at: at ?? undefined }), ...FIXED });

/** Every member who held one of these role sets at the time `at`. With `location`, only those with a role in it. */
export async function fetchRoleSetMembers(
  slug: string,
  at: number | null,
  roleSets: number[],
  location?: Location,
): Promise<Member[]> {
  if (roleSets.length === 0) return [];
  const members: Member[] = [];
  for (let total = Infinity; members.length < total; ) {
    const search = { roleSets, location, at: at ?? undefined, offset: members.length, limit: DOWNLOAD_PAGE_SIZE };
    const page = await searchMembers(slug, search);
    members.push(...page.members);
    total = page.total;
  }
  return members;
}

/** The members of some role sets, each in the locations that `locator` finds. */
export interface LocatedPeople {
  roleSets: number[];
  at: number | null;
  without?: string[];
  locator: Locator;
}

const byLocationApi = matrixApi.members["by-location"];
export type LocationGroup = InferResponseType<typeof byLocationApi.$post>["groups"][number];

/** The largest `limit` groups, or the group of `only`, each with its first `names` members. */
export const locationGroupsQuery = (
  slug: string,
  { roleSets: ids, at, without, locator }: LocatedPeople,
  page: { only?: Location; limit: number; names: number },
) =>
  queryOptions({
    ...FIXED,
    queryKey: ["location-groups", slug, at, ids, without, locator.key, page],
    placeholderData: keepPreviousData,
    async queryFn() {
      const wanted = new Set(ids);
      const snapshot = await queryClient.fetchQuery(memberSnapshotQuery(slug, at));
      const roleSets = snapshot.roleSets
        .filter(({ id }) => wanted.has(id))
        .map((set) => ({ id: set.id, ...assignmentsIn(set, locator.locate(set)) }));
      return call(byLocationApi.$post({ param: { slug }, json: { at: at ?? undefined, roleSets, without, ...page } }));
    },
  });

export const assignmentsQuery = (slug: string, id: string, membersChangedAt: number | null) =>
  queryOptions({
    queryKey: ["assignments", slug, id, membersChangedAt],
    queryFn: () => call(matrixApi.member.assignments.$get({ param: { slug }, query: { id } })),
  });

export const saveMember = (slug: string, json: JsonOf<typeof matrixApi.member.$put>): Promise<void> =>
  call(matrixApi.member.$put({ param: { slug }, json })).then(refreshOverviews);

export const removeMember = (slug: string, id: string): Promise<void> =>
  call(matrixApi.member.$delete({ param: { slug }, query: { id } })).then(refreshOverviews);

/** Erasure rewrites data that is cached for good, so the caller must reload the page afterwards. */
export const eraseMember = (slug: string, id: string, otherSpellings: string[]): Promise<ErasureResult> =>
  call(matrixApi.member.forget.$post({ param: { slug }, json: { id, also: otherSpellings } }));

function sendImport(
  slug: string,
  { file, mode, draft }: MemberImport,
  step: { preview: "true" } | { digest: string },
  signal?: AbortSignal,
) {
  const query = { fileName: file.name, mode, draft, ...step };
  return call(matrixApi.members.import.$post({ param: { slug }, query }, withFile(file, signal)));
}

/** What loading a file would change. A `File` cannot be part of a key, so `chosenAt` stands in for it. */
export const importPreviewQuery = (slug: string, upload: (MemberImport & { chosenAt: number }) | undefined) =>
  queryOptions({
    queryKey: [...IMPORT_PREVIEW_KEY, slug, upload?.chosenAt, upload?.mode, upload?.draft],
    queryFn: upload ? ({ signal }) => sendImport(slug, upload, { preview: "true" }, signal) : skipToken,
    staleTime: Infinity,
  });

/** The server refuses a write whose preview is out of date, so a failure fetches the preview again. */
async function applyPreviewed(write: Promise<unknown>, previewKey: string[]): Promise<void> {
  await write.catch((error) => {
    void invalidate(previewKey);
    throw error;
  });
  await refreshOverviews();
}

/** `digest` comes from the preview that the user saw. */
export const importMembers = (slug: string, upload: MemberImport, digest: string): Promise<void> =>
  applyPreviewed(sendImport(slug, upload, { digest }), IMPORT_PREVIEW_KEY);

export const memberLoadsQuery = (slug: string, membersChangedAt: number | null) =>
  queryOptions({
    queryKey: ["member-loads", slug, membersChangedAt],
    queryFn: () => call(loadsApi.$get({ param: { slug }, query: {} })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

export const undoPreviewQuery = (slug: string, id: number) =>
  queryOptions({
    queryKey: [...UNDO_PREVIEW_KEY, slug, id],
    queryFn: () => call(loadsApi[":id"].undo.$get({ param: { slug, id } })),
    gcTime: 0,
    staleTime: Infinity,
  });

export const undoMemberLoad = (slug: string, id: number, digest: string): Promise<void> =>
  applyPreviewed(call(loadsApi[":id"].undo.$post({ param: { slug, id }, json: { digest } })), UNDO_PREVIEW_KEY);
