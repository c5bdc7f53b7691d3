import { heldRole } from "@rolegrid/shared/access/hierarchy";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Member } from "@rolegrid/shared/members/member";
import { count, formatNumber, listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { peopleDo } from "~/lib/format";
import { Badge } from "~/ui/badge";
import { PanelSection } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { TableFrame } from "~/ui/table-frame";

interface Affected {
  total: number;
  names: string[];
}

interface Preview {
  added: number;
  changed: number;
  removed: number;
  losing: Affected;
  gaining: Affected;
  removals: Member[];
}

/** The button's label says how many members it removes. */
export const withRemovals = (verb: string, removed = 0): string =>
  removed > 0 ? `${verb} and remove ${count(removed, "member")}` : verb;

export function RoleBadges({ roles }: { roles: readonly string[] }): ReactNode {
  const { matrix } = useWorkspace();
  return (
    <span className="space-x-1">
      {roles.map((key) => {
        const role = heldRole(matrix.roles, key);
        return <Badge key={key}>{role ? nameOf(role) : `${key} (unknown)`}</Badge>;
      })}
    </span>
  );
}

interface TableProps {
  title: string;
  /** Of the columns after the member's name. */
  headings: string[];
  rows: { member: Member; cells: ReactNode[] }[];
  /** The server sends only the first rows of a long list. */
  total: number;
}

/** Nothing, if there are no rows. */
export function MemberChangeTable({ title, headings, rows, total }: TableProps): ReactNode {
  if (rows.length === 0) return null;
  return (
    <PanelSection title={`${title} (${formatNumber(total)})`}>
      <ShowMore items={rows} step={10}>
        {(shown) => (
          <TableFrame label={title} headings={["Member", ...headings]}>
            {shown.map(({ member: { id, name }, cells }) => (
              <tr key={id} className="*:max-w-80">
                <td>
                  {name} <code className={name && "text-muted"}>{id}</code>
                </td>
                {headings.map((heading, column) => (
                  <td key={heading}>{cells[column]}</td>
                ))}
              </tr>
            ))}
          </TableFrame>
        )}
      </ShowMore>
      {total > rows.length && <p className="text-muted text-sm">The first {formatNumber(rows.length)} are listed.</p>}
    </PanelSection>
  );
}

function AffectedLine({ verb, total, names }: Affected & { verb: string }): ReactNode {
  // Losses are what must be checked name by name.
  const shown = verb === "lose" ? names : names.slice(0, 12);
  return (
    <p>
      <strong className="font-semibold">{peopleDo(total, verb)} access</strong>
      {total > 0 &&
        `: ${listOf(total > shown.length ? [...shown, `${formatNumber(total - shown.length)} more`] : shown)}`}
    </p>
  );
}

/** What a load, or the undo of one, would do. */
export function MemberChanges({ preview }: { preview: Preview }): ReactNode {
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
        headings={["Email", "Roles"]}
        total={preview.removed}
        rows={preview.removals.map((member) => ({
          member,
          cells: [member.email, <RoleBadges key="roles" roles={member.roles} />],
        }))}
      />
    </>
  );
}
