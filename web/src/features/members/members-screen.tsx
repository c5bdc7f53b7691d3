import { heldRole } from "@rolegrid/shared/access/hierarchy";
import type { Location } from "@rolegrid/shared/access/locations";
import { isGlobal } from "@rolegrid/shared/members/member-locations";
import { count, listOf } from "@rolegrid/shared/text/words";
import { useInfiniteQuery } from "@tanstack/react-query";
import { History, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { LoadMembersButton } from "~/entities/members/load-members";
import { memberCounts } from "~/entities/members/member-counts";
import { memberListQuery } from "~/entities/members/queries";
import { RoleBadges } from "~/entities/members/role-badges";
import { LocationPicker } from "~/entities/scopes/location-picker";
import { useLocationParams } from "~/entities/scopes/use-location-params";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useDebounced } from "~/lib/use-debounced";
import { useMirroredParams } from "~/lib/use-mirrored-params";
import { Button } from "~/ui/button";
import { DataTable } from "~/ui/data-table";
import { Page } from "~/ui/page";
import { Empty, Notice, Pending } from "~/ui/states";
import { MemberDialog } from "./member-dialog";
import { MemberLoadsDialog } from "./member-loads";
import { useSettledLocation } from "./use-settled-location";

function MemberTable({ text, location }: { text: string; location: Location }): ReactNode {
  const { slug, memberSnapshot, href } = useWorkspace();
  const query = useInfiniteQuery(
    memberListQuery(slug, memberSnapshot.at, { text, location: isGlobal(location) ? undefined : location }),
  );
  if (!query.data) return <Pending query={query} />;
  const members = query.data.pages.flatMap((page) => page.members);
  if (members.length === 0) return <Empty title="No member matches" />;
  return (
    <>
      <DataTable
        label="Members"
        rows={members}
        rowKey={({ id }) => id}
        rowClassName={() => "*:max-w-80"}
        columns={[
          {
            header: "Member",
            cell: ({ id, name, email }) => (
              <>
                <Link className="link" to={href("member", { id })}>
                  {name ?? id}
                </Link>{" "}
                {name && id !== email && <code className="text-muted">{id}</code>}
              </>
            ),
          },
          { header: "Email", cell: ({ email }) => email },
          { header: "Roles", cell: (member) => <RoleBadges member={member} first={location} /> },
        ]}
      />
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
  const [location, setLocation] = useLocationParams();
  const settledLocation = useSettledLocation(location);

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
          <div className="flex flex-wrap items-end gap-3">
            <input
              type="search"
              aria-label="Find members"
              placeholder="Find by name, id or email"
              className="control w-80"
              value={text}
              onChange={({ target }) => setSearch({ q: target.value })}
            />
            <LocationPicker value={location} onChange={setLocation} className="w-44" />
          </div>
          <MemberTable text={settledText} location={settledLocation} />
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
