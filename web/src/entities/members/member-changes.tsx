import type { Member } from "@rolegrid/shared/members/member";
import { count, formatNumber, listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { peopleDo } from "~/lib/format";
import { type Column, DataTable } from "~/ui/data-table";
import { PanelSection } from "~/ui/page";
import { RoleBadges } from "./role-badges";

interface AffectedMembers {
  total: number;
  names: string[];
}

interface LoadPreview {
  added: number;
  changed: number;
  removed: number;
  losing: AffectedMembers;
  gaining: AffectedMembers;
  removals: Member[];
}

/** A submit label that warns of removals, such as "Load and remove 3 members". */
export const withRemovals = (verb: string, removed = 0): string =>
  removed > 0 ? `${verb} and remove ${count(removed, "member")}` : verb;

interface TableProps<Row> {
  title: string;
  /** The columns after the member's name. */
  columns: Column<Row>[];
  rows: Row[];
  /** It can exceed `rows.length`, because the server sends only the start of a long list. */
  total: number;
}

export function MemberChangeTable<Row extends Member>({ title, columns, rows, total }: TableProps<Row>): ReactNode {
  if (rows.length === 0) return null;
  const memberColumn: Column<Row> = {
    header: "Member",
    cell: ({ id, name }) => (
      <>
        {name} <code className={name && "text-muted"}>{id}</code>
      </>
    ),
  };
  return (
    <PanelSection title={`${title} (${formatNumber(total)})`}>
      <DataTable
        label={title}
        columns={[memberColumn, ...columns]}
        rows={rows}
        rowClassName={() => "*:max-w-80"}
        pageSize={10}
      />
      {total > rows.length && <p className="text-muted text-sm">The first {formatNumber(rows.length)} are listed.</p>}
    </PanelSection>
  );
}

function AffectedLine({ verb, total, names }: AffectedMembers & { verb: string }): ReactNode {
  // Everyone who loses access is named, so that the user can check each of them.
  const shown = verb === "lose" ? names : names.slice(0, 12);
  return (
    <p>
      <strong className="font-semibold">{peopleDo(total, verb)} access</strong>
      {total > 0 &&
        `: ${listOf(total > shown.length ? [...shown, `${formatNumber(total - shown.length)} more`] : shown)}`}
    </p>
  );
}

/** Previews a load of members, or the undo of a load. */
export function MemberChanges({ preview }: { preview: LoadPreview }): ReactNode {
  const { overview } = useWorkspace();
  return (
    <>
      <p>
        {count(preview.added, "member")} to add, {formatNumber(preview.changed)} to change and{" "}
        {formatNumber(preview.removed)} to remove. Under v{overview.newest.number}, that means:
      </p>
      <AffectedLine verb="lose" {...preview.losing} />
      <AffectedLine verb="gain" {...preview.gaining} />
      <MemberChangeTable
        title="Members to remove"
        total={preview.removed}
        rows={preview.removals}
        columns={[
          { header: "Email", cell: ({ email }) => email },
          { header: "Roles", cell: (member) => <RoleBadges member={member} /> },
        ]}
      />
    </>
  );
}
