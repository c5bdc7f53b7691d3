import { heldRole } from "@rolegrid/shared/access/hierarchy";
import { count, listOf } from "@rolegrid/shared/text/words";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { History, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { call, matrixApi } from "~/entities/api/client";
import { LoadMembersButton } from "~/entities/members/load-members";
import { RoleBadges } from "~/entities/members/member-changes";
import { memberCounts } from "~/entities/members/member-counts";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useDebounced } from "~/lib/use-debounced";
import { useMirroredParams } from "~/lib/use-mirrored-params";
import { Button } from "~/ui/button";
import { Page } from "~/ui/page";
import { Empty, Notice, Pending } from "~/ui/states";
import { TableFrame } from "~/ui/table-frame";
import { MemberDialog } from "./member-dialog";
import { MemberLoadsDialog } from "./member-loads";

const PAGE = 100;

function MemberTable({ text }: { text: string }): ReactNode {
  const { slug, memberSnapshot, href } = useWorkspace();
  const query = useInfiniteQuery({
    queryKey: ["members", slug, memberSnapshot.at, text],
    initialPageParam: 0,
    queryFn: ({ pageParam: offset }) =>
      call(matrixApi.members.search.$post({ param: { slug }, json: { text, offset, limit: PAGE } })),
    getNextPageParam: ({ total }, pages) => (pages.length * PAGE < total ? pages.length * PAGE : undefined),
    placeholderData: keepPreviousData,
  });
  if (!query.data) return <Pending query={query} />;
  const members = query.data.pages.flatMap((page) => page.members);
  if (members.length === 0) return <Empty title="No member matches" />;
  return (
    <>
      <TableFrame label="Members" headings={["Member", "Email", "Roles"]}>
        {members.map(({ id, name, email, roles }) => (
          <tr key={id} className="*:max-w-80">
            <td>
              <Link className="link" to={href("member", { id })}>
                {name ?? id}
              </Link>{" "}
              {name && id !== email && <code className="text-muted">{id}</code>}
            </td>
            <td>{email}</td>
            <td>
              <RoleBadges roles={roles} />
            </td>
          </tr>
        ))}
      </TableFrame>
      {query.hasNextPage && (
        <Button className="self-start" onClick={() => query.fetchNextPage()}>
          Show more
        </Button>
      )}
    </>
  );
}

export function MembersScreen(): ReactNode {
  const { matrix, overview, memberSnapshot, may } = useWorkspace();
  const [{ q: text = "" }, setSearch] = useMirroredParams("q");
  const settledText = useDebounced(text);

  const [isAdding, setAdding] = useState(false);
  const [showsLoads, setShowsLoads] = useState(false);
  const unknown = [...memberCounts(memberSnapshot, matrix.roles)].filter(([key]) => !heldRole(matrix.roles, key));
  const load = may("members:edit") && (
    <>
      {overview.membersChangedAt !== null && (
        <Button icon={History} onClick={() => setShowsLoads(true)}>
          Past loads
        </Button>
      )}
      <Button icon={Plus} onClick={() => setAdding(true)}>
        Add member
      </Button>
      <LoadMembersButton tone="primary" />
    </>
  );
  const hasMembers = overview.memberCount > 0;
  return (
    <Page
      title="Members"
      lead={hasMembers && `${count(overview.memberCount, "person uses", "people use")} the application.`}
      actions={hasMembers && load}
    >
      {unknown.length > 0 && (
        <Notice>
          The matrix lacks roles that members hold, so these give nothing:{" "}
          {listOf(
            unknown.map(([key, size]) => `${key} (${count(size, "member")})`),
            "and",
            8,
          )}
          .
        </Notice>
      )}
      {hasMembers ? (
        <>
          <input
            type="search"
            aria-label="Find members"
            placeholder="Find by name, id or email"
            className="control w-80"
            value={text}
            onChange={({ target }) => setSearch({ q: target.value })}
          />
          <MemberTable text={settledText} />
        </>
      ) : (
        <Empty title="No members yet" actions={load}>
          Members are the people who use your application. With them, each change shows who loses access, by name.
        </Empty>
      )}
      {isAdding && <MemberDialog onClose={() => setAdding(false)} />}
      {showsLoads && <MemberLoadsDialog onClose={() => setShowsLoads(false)} />}
    </Page>
  );
}
