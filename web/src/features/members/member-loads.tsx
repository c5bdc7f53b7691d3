import type { Member } from "@rolegrid/shared/members/member";
import { count, formatNumber } from "@rolegrid/shared/text/words";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { call, matrixApi } from "~/entities/api/client";
import { refreshOverviews } from "~/entities/matrices/queries";
import { MemberChanges, MemberChangeTable, RoleBadges, withRemovals } from "~/entities/members/member-changes";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { toast } from "~/lib/toasts";
import { Badge } from "~/ui/badge";
import { Button } from "~/ui/button";
import { Dialog, FormDialog } from "~/ui/dialog";
import { ShowMore } from "~/ui/show-more";
import { Empty, Notice, Pending } from "~/ui/states";
import { TableFrame } from "~/ui/table-frame";

const loadsApi = matrixApi["member-loads"];
type Load = InferResponseType<typeof loadsApi.$get>["loads"][number];

const KINDS = { replace: "Replaced the list with", merge: "Merged", undo: "Undid" };

function stateOf(member: Member | undefined): ReactNode {
  if (member && member.roles.length > 0) return <RoleBadges roles={member.roles} />;
  return <span className="text-muted">{member ? "No roles" : "Not a member"}</span>;
}

const rowsOf = (changes: { before?: Member; after?: Member }[]) =>
  changes.flatMap(({ before, after }) => {
    const member = after ?? before;
    return member ? { member, cells: [stateOf(before), stateOf(after)] } : [];
  });

function UndoDialog({ load, isNewest, onClose }: { load: Load; isNewest: boolean; onClose(): void }): ReactNode {
  const { slug } = useWorkspace();
  const param = { slug, id: load.id };
  const query = useQuery({
    queryKey: ["member-load-undo", slug, load.id],
    queryFn: () => call(loadsApi[":id"].undo.$get({ param })),
    gcTime: 0,
    staleTime: Infinity,
  });
  const preview = query.data;
  const total = preview ? preview.added + preview.changed + preview.removed : 0;

  async function undo(): Promise<void> {
    await call(loadsApi[":id"].undo.$post({ param, json: { digest: preview?.digest ?? "" } })).catch((error) => {
      void query.refetch();
      throw error;
    });
    await refreshOverviews();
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
            headings={["Now", "After the undo"]}
            total={preview.added + preview.changed}
            rows={rowsOf(preview.restored)}
          />
          <MemberChangeTable
            title="Changed again since, and left as they are"
            headings={["Now", "Before the load"]}
            total={preview.skipped.total}
            rows={rowsOf(preview.skipped.changes)}
          />
        </>
      )}
    </FormDialog>
  );
}

/** Every load of members, each of which can be undone. */
export function MemberLoadsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { slug, overview } = useWorkspace();
  const [undoing, setUndoing] = useState<Load>();
  const query = useQuery({
    queryKey: ["member-loads", slug, overview.membersChangedAt],
    queryFn: () => call(loadsApi.$get({ param: { slug }, query: {} })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const loads = query.data?.loads;
  if (undoing)
    return <UndoDialog load={undoing} isNewest={undoing.id === loads?.[0]?.id} onClose={() => setUndoing(undefined)} />;
  return (
    <Dialog wide title="Past loads" onClose={onClose}>
      {!loads && <Pending query={query} />}
      {loads?.length === 0 && <Empty title="No file has been loaded" />}
      <ShowMore items={loads ?? []} step={20}>
        {(shown) => (
          <TableFrame label="Past loads" headings={["When", "What", "Added", "Changed", "Removed", "Undo"]}>
            {shown.map((load) => (
              <tr key={load.id}>
                <td>
                  <div className="whitespace-nowrap">{formatTime(load.at)}</div>
                  <div className="text-muted text-sm">{load.actorName}</div>
                </td>
                <td className="max-w-64">
                  {KINDS[load.kind]} {load.source} {load.isUndone && <Badge>Undone</Badge>}
                </td>
                <td>{formatNumber(load.added)}</td>
                <td>{formatNumber(load.changed)}</td>
                <td>{formatNumber(load.removed)}</td>
                <td>
                  {load.added + load.changed + load.removed > 0 && (
                    <Button icon={Undo2} onClick={() => setUndoing(load)}>
                      Undo…
                    </Button>
                  )}
                </td>
              </tr>
            ))}
          </TableFrame>
        )}
      </ShowMore>
    </Dialog>
  );
}
