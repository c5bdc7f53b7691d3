import { unique } from "@rolegrid/shared/collections";
import type { Member } from "@rolegrid/shared/members/member";
import { formatNumber } from "@rolegrid/shared/text/words";
import { useInfiniteQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { useWorkspace } from "~/entities/workspace/workspace";
import { ErrorNotice } from "~/ui/states";
import { MEMBERS_PAGE_SIZE, roleSetMembersQuery } from "./queries";

const FIRST_SHOWN = 5;

interface Props {
  roleSets: number[];
  /** The time of the member snapshot that the role set ids come from. */
  at: number | null;
  /** Ids to leave out. */
  without?: string[];
}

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

/** Names the members who hold any of the role sets. It shows the first few, and more on request. */
export function PeopleList(props: Props): ReactNode {
  const { slug } = useWorkspace();
  const [isOpen, setOpen] = useState(false);
  const query = useInfiniteQuery(roleSetMembersQuery(slug, props.at, props.roleSets));
  if (!query.data)
    return query.error ? (
      <ErrorNotice error={query.error} onRetry={query.refetch} />
    ) : (
      <p className="h-6 text-muted text-sm">Loading names…</p>
    );

  const all = query.data.pages.flatMap((page) => page.members);
  const loaded = all.filter(({ id }) => !props.without?.includes(id));
  const shown = isOpen ? loaded : loaded.slice(0, FIRST_SHOWN);
  const remaining = (query.data.pages[0]?.total ?? 0) - shown.length - (all.length - loaded.length);
  return (
    <ul aria-label="People" className="flex flex-wrap items-center gap-1.5 text-sm">
      {shown.map((member) => (
        <PersonChip key={member.id} member={member} />
      ))}
      {remaining > 0 && (
        <li>
          <button
            type="button"
            className="link px-1 py-0.5"
            onClick={() => (isOpen ? query.fetchNextPage() : setOpen(true))}
          >
            Show {formatNumber(Math.min(remaining, isOpen ? MEMBERS_PAGE_SIZE : MEMBERS_PAGE_SIZE - FIRST_SHOWN))} more
            {remaining > MEMBERS_PAGE_SIZE && ` of ${formatNumber(remaining)}`}
          </button>
        </li>
      )}
    </ul>
  );
}
