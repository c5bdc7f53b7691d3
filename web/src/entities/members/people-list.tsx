import { unique } from "@rolegrid/shared/collections";
import type { Member } from "@rolegrid/shared/members/member";
import { formatNumber } from "@rolegrid/shared/text/words";
import { infiniteQueryOptions, useInfiniteQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { call, matrixApi } from "~/entities/api/client";
import { FIXED } from "~/entities/api/query-client";
import { useWorkspace } from "~/entities/workspace/workspace";
import { ErrorNotice } from "~/ui/states";

const FIRST_SHOWN = 5;
const PAGE = 100;

interface Props {
  roleSets: number[];
  /** The moment whose members these are. */
  at: number | null;
  /** Ids to leave out. */
  without?: string[];
}

const peopleQuery = (slug: string, { roleSets, at }: Props) =>
  infiniteQueryOptions({
    ...FIXED,
    queryKey: ["people", slug, at, roleSets],
    initialPageParam: 0,
    queryFn: ({ pageParam: offset }) =>
      call(
        matrixApi.members.search.$post({
          param: { slug },
          json: { roleSets, at: at ?? undefined, offset, limit: PAGE },
        }),
      ),
    getNextPageParam: ({ total }, pages) => (pages.length * PAGE < total ? pages.length * PAGE : undefined),
  });

export function PersonChip({
  member: { id, name, email },
  children,
}: {
  member: Omit<Member, "roles">;
  children?: ReactNode;
}): ReactNode {
  const { href } = useWorkspace();
  return (
    <li title={unique([id, email ?? id]).join(" · ")} className="max-w-72 truncate rounded-md bg-fill px-2 py-0.5">
      <Link to={href("member", { id })} className="hover:underline">
        {name ?? email ?? id}
      </Link>
      {children}
    </li>
  );
}

/** The people who hold some role sets, by name: the first few, and the rest on request. */
export function PeopleList(props: Props): ReactNode {
  const { slug } = useWorkspace();
  const [isOpen, setOpen] = useState(false);
  const query = useInfiniteQuery(peopleQuery(slug, props));
  if (!query.data)
    return query.error ? (
      <ErrorNotice error={query.error} onRetry={query.refetch} />
    ) : (
      <p className="h-6 text-muted text-sm">Loading names…</p>
    );

  const all = query.data.pages.flatMap((page) => page.members);
  const loaded = all.filter(({ id }) => !props.without?.includes(id));
  const shown = isOpen ? loaded : loaded.slice(0, FIRST_SHOWN);
  const unshown = (query.data.pages[0]?.total ?? 0) - shown.length - (all.length - loaded.length);
  return (
    <ul aria-label="People" className="flex flex-wrap items-center gap-1.5 text-sm">
      {shown.map((member) => (
        <PersonChip key={member.id} member={member} />
      ))}
      {unshown > 0 && (
        <li>
          <button
            type="button"
            className="link px-1 py-0.5"
            onClick={() => (isOpen ? query.fetchNextPage() : setOpen(true))}
          >
            Show {formatNumber(Math.min(unshown, isOpen ? PAGE : PAGE - FIRST_SHOWN))} more
            {unshown > PAGE && ` of ${formatNumber(unshown)}`}
          </button>
        </li>
      )}
    </ul>
  );
}
