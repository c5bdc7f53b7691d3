import { describeAccess, rolesGiving } from "@rolegrid/shared/access/sentences";
import { unique } from "@rolegrid/shared/collections";
import { compareRoleSets } from "@rolegrid/shared/compare/compare";
import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { count } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Download, Eraser, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { Link } from "react-router";
import { downloadCsv } from "~/entities/downloads/download";
import { assignmentsQuery, memberQuery, removeMember, saveMember } from "~/entities/members/queries";
import { ChangeLines } from "~/entities/reports/change-lines";
import { abilitiesOf } from "~/entities/roles/abilities";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { toast, toastError } from "~/lib/toasts";
import { useQueryParams } from "~/lib/use-params";
import { AccessMark } from "~/ui/access-mark";
import { Button } from "~/ui/button";
import { DataTable } from "~/ui/data-table";
import { ItemSelect } from "~/ui/item-select";
import { Page, Section } from "~/ui/page";
import { Empty, Pending } from "~/ui/states";
import { EraseDialog } from "./erase-dialog";
import { MemberDialog } from "./member-dialog";
import type { PointInTime } from "./queries";
import { describePointInTime, usePointInTime } from "./use-point-in-time";

function WhatIf({ matrix, member }: { matrix: Matrix; member: Member }): ReactNode {
  const [role, setRole] = useState("");
  const changes = useMemo(
    () => (role ? compareRoleSets(matrix, member.roles, [...member.roles, role]) : []),
    [matrix, member, role],
  );
  return (
    <Section title="What if they had this role?">
      <div className="flex">
        <ItemSelect label="Another role" none="Choose…" items={matrix.roles} value={role} onChange={setRole} />
      </div>
      {role && changes.length === 0 && <p>They would gain nothing.</p>}
      <ChangeLines report={{ before: matrix, after: matrix }} changes={changes} />
    </Section>
  );
}

function MemberAccess({ id, pointInTime }: { id: string; pointInTime: PointInTime }): ReactNode {
  const { matrix, memberSnapshot } = pointInTime;
  const { slug, href } = useWorkspace();
  const query = useQuery(memberQuery(slug, id, memberSnapshot.at));
  const member = query.data;
  const held = useMemo(() => abilitiesOf(matrix, member?.roles ?? []), [matrix, member]);
  if (memberSnapshot.at === null) return <Empty title="Unknown">No members had been loaded by then.</Empty>;
  if (member === undefined) return <Pending query={query} />;
  if (!member) return <Empty title={pointInTime.at === undefined ? "Not a member" : "Not a member at that time"} />;

  const lines = (): string[][] =>
    held.map(({ resource, access }) => [
      nameOf(resource),
      resource.key,
      describeAccess(matrix, access),
      rolesGiving(matrix, member.roles, resource),
    ]);
  const download = (
    <Button
      icon={Download}
      onClick={() =>
        downloadCsv(slug, { name: "member", source: id }, [["Resource", "Key", "Access", "Through"], ...lines()]).catch(
          toastError,
        )
      }
    >
      Download CSV
    </Button>
  );
  return (
    <>
      <Section title={`Access to ${count(held.length, "resource")}`} aside={download}>
        <p className="-mt-2 text-muted">{describePointInTime(pointInTime)}</p>
        <DataTable
          label="Access"
          rows={held}
          rowClassName={() => "*:max-w-80"}
          pageSize={50}
          columns={[
            {
              header: "Resource",
              sortBy: ({ resource }) => nameOf(resource),
              cell: ({ resource }) => (
                <Link className="link" to={href("who-can", { resource: resource.key })}>
                  {nameOf(resource)}
                </Link>
              ),
            },
            { header: "Access", cell: ({ access }) => <AccessMark matrix={matrix} access={access} /> },
            { header: "Through", cell: ({ resource }) => rolesGiving(matrix, member.roles, resource) },
          ]}
        />
      </Section>
      <WhatIf matrix={matrix} member={member} />
    </>
  );
}

function Assignments({ id }: { id: string }): ReactNode {
  const { slug, matrix, memberSnapshot } = useWorkspace();
  const { data } = useQuery(assignmentsQuery(slug, id, memberSnapshot.at));
  return (
    <Section title="Roles held">
      {data?.assignments.toReversed().map(({ role, addedAt, removedAt }) => (
        <p key={`${role} ${addedAt}`}>
          {nameIn(matrix.roles, role)}
          <span className="block text-muted text-sm">
            since {formatTime(addedAt)}
            {removedAt && `, removed ${formatTime(removedAt)}`}
          </span>
        </p>
      ))}
    </Section>
  );
}

export function MemberScreen(): ReactNode {
  const { slug, memberSnapshot, may } = useWorkspace();
  const id = useQueryParams()[0].get("id") ?? "";
  const member = useQuery(memberQuery(slug, id, memberSnapshot.at)).data;
  const title = member?.name ?? id;
  const [isEditing, setEditing] = useState(false);
  const [isErasing, setErasing] = useState(false);
  const { pointInTime, fields, fallback } = usePointInTime();
  async function remove(removed: Member): Promise<void> {
    await removeMember(slug, id);
    const restore = (): Promise<void> => saveMember(slug, removed).catch(toastError);
    toast("The member was removed.", { action: { label: "Undo", run: restore } });
  }
  const editActions = member && may("members:edit") && (
    <>
      <Button icon={Pencil} onClick={() => setEditing(true)}>
        Edit
      </Button>
      <Button icon={Trash2} onClick={() => remove(member).catch(toastError)}>
        Remove
      </Button>
    </>
  );
  // A removed member can be erased too, because their history is still stored.
  const actions = (
    <>
      {editActions}
      {may("members:forget") && (
        <Button icon={Eraser} onClick={() => setErasing(true)}>
          Erase…
        </Button>
      )}
    </>
  );
  return (
    <Page
      title={title}
      lead={unique([id, member?.email ?? id])
        .filter((text) => text !== title)
        .join(" · ")}
      actions={actions}
      aside={<Assignments id={id} />}
    >
      <div className="flex flex-wrap items-end gap-3">{fields}</div>
      {pointInTime ? <MemberAccess id={id} pointInTime={pointInTime} /> : fallback}
      {isEditing && member && <MemberDialog member={member} onClose={() => setEditing(false)} />}
      {isErasing && <EraseDialog id={id} name={title} onClose={() => setErasing(false)} />}
    </Page>
  );
}
