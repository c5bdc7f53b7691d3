import type { Member } from "@rolegrid/shared/members/member";
import { count, formatNumber } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { MemberChanges, MemberChangeTable, withRemovals } from "~/entities/members/member-changes";
import { type MemberLoad, memberLoadsQuery, undoMemberLoad, undoPreviewQuery } from "~/entities/members/queries";
import { RoleBadges } from "~/entities/members/role-badges";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { toast } from "~/lib/toasts";
import { Badge } from "~/ui/badge";
import { Button } from "~/ui/button";
import { type Column, DataTable } from "~/ui/data-table";
import { Dialog, FormDialog } from "~/ui/dialog";
import { Empty, Notice, Pending } from "~/ui/states";

const KINDS = { replace: "Replaced the list with", merge: "Merged", undo: "Undid" };

type MemberChangeRow = Member & { before?: Member; after?: Member };

function MemberRoles({ member }: { member: Member | undefined }): ReactNode {
  if (member && (member.roles.length > 0 || member.scopedRoles)) return <RoleBadges member={member} />;
  return <span className="text-muted">{member ? "No roles" : "Not a member"}</span>;
}

const changeColumns = (afterHeader: string): Column<MemberChangeRow>[] => [
  { header: "Now", cell: ({ before }) => <MemberRoles member={before} /> },
  { header: afterHeader, cell: ({ after }) => <MemberRoles member={after} /> },
];

const rowsOf = (changes: { before?: Member; after?: Member }[]): MemberChangeRow[] =>
  changes.flatMap(({ before, after }) => {
    const member = after ?? before;
    return member ? { ...member, before, after } : [];
  });

function UndoDialog({ load, isNewest, onClose }: { load: MemberLoad; isNewest: boolean; onClose(): void }): ReactNode {
  const { slug } = useWorkspace();

  const query = useQuery(undoPreviewQuery(slug, load.id));
  const preview = query.data;
  const total = preview ? preview.added + preview.changed + preview.removed : 0;

  async function undo(): Promise<void> {
    await undoMemberLoad(slug, load.id, preview?.digest ?? "");
    toast(`Undone for ${count(total, "member")}.`);
  }
  return (
    <FormDialog
      wide
      title={`Undo the ${load.kind === "undo" ? "undo" : "load"} of ${load.source}`}
      submitLabel={withRemovals("Undo", preview?.removed)}
      canSubmit={total > 0 && !query.isFetching}
      onSubmit={undo}
      onClose={onClose}
    >
      {!preview && <Pending query={query} />}
      {preview && (
        <>
          {total === 0 ? (
            <p>There is nothing to undo: nobody is still as this load left them.</p>
          ) : (
            <MemberChanges preview={preview} />
          )}
          {total > 0 && !isNewest && (
            <Notice>This is not the newest load. People whom a later file listed the same way are put back too.</Notice>
          )}
          <MemberChangeTable
            title="Members to put back"
            columns={changeColumns("After the undo")}
            total={preview.added + preview.changed}
            rows={rowsOf(preview.restored)}
          />
          <MemberChangeTable
            title="Changed again since, and left as they are"
            columns={changeColumns("Before the load")}
            total={preview.skipped.total}
            rows={rowsOf(preview.skipped.changes)}
          />
        </>
      )}
    </FormDialog>
  );
}

const loadColumns = (onUndo: (load: MemberLoad) => void): Column<MemberLoad>[] => [
  {
    header: "When",
    cell: ({ at, actorName }) => (
      <>
        <div className="whitespace-nowrap">{formatTime(at)}</div>
        <div className="text-muted text-sm">{actorName}</div>
      </>
    ),
  },
  {
    header: "What",
    className: "max-w-64",
    cell: ({ kind, source, isUndone }) => (
      <>
        {KINDS[kind]} {source} {isUndone && <Badge>Undone</Badge>}
      </>
    ),
  },
  { header: "Added", cell: ({ added }) => formatNumber(added) },
  { header: "Changed", cell: ({ changed }) => formatNumber(changed) },
  { header: "Removed", cell: ({ removed }) => formatNumber(removed) },
  {
    header: "Undo",
    cell: (load) =>
      load.added + load.changed + load.removed > 0 && (
        <Button icon={Undo2} onClick={() => onUndo(load)}>
          Undo…
        </Button>
      ),
  },
];

/** Every load of members, each of which can be undone. */
export function MemberLoadsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { slug, overview } = useWorkspace();
  const [undoing, setUndoing] = useState<MemberLoad>();
  const query = useQuery(memberLoadsQuery(slug, overview.membersChangedAt));
  const loads = query.data?.loads;
  if (undoing)
    return <UndoDialog load={undoing} isNewest={undoing.id === loads?.[0]?.id} onClose={() => setUndoing(undefined)} />;
  return (
    <Dialog wide title="Past loads" onClose={onClose}>
      {!loads && <Pending query={query} />}
      {loads?.length === 0 && <Empty title="No file has been loaded" />}
      <DataTable
        label="Past loads"
        columns={loadColumns(setUndoing)}
        rows={loads ?? []}
        rowKey={({ id }) => id}
        pageSize={20}
      />
    </Dialog>
  );
}
