import { groupBy, unique } from "@rolegrid/shared/collections";
import type { CellChange } from "@rolegrid/shared/compare/compare";
import { describeEdit } from "@rolegrid/shared/edits/describe-edit";
import { type ReactNode, useMemo } from "react";
import { type ChangeReport, namesIn } from "~/entities/analysis/change-report";
import { AccessChangeMarks } from "~/ui/access-mark";
import { Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { TableFrame } from "~/ui/table-frame";

const MOST_COLUMNS = 6;

/** Changed rows by changed roles. */
function CellGrid({ report, roles }: { report: ChangeReport; roles: string[] }): ReactNode {
  const rows = [...groupBy(report.comparison.cells, ({ resource }) => resource)];
  const marks = (cell: CellChange | undefined): ReactNode =>
    cell && <AccessChangeMarks matrices={report} change={cell} />;
  return (
    <ShowMore items={rows} step={50}>
      {(shown) => (
        <TableFrame
          label="Changed cells"
          headings={["Resource", ...roles.map((role) => namesIn(report, "roles", [role]))]}
        >
          {shown.map(([resource, cells]) => (
            <tr key={resource}>
              <th scope="row" className="min-w-40 max-w-72 font-normal">
                {namesIn(report, "resources", [resource])}
              </th>
              {roles.map((role) => (
                <td key={role}>{marks(cells.find((cell) => cell.role === role))}</td>
              ))}
            </tr>
          ))}
        </TableFrame>
      )}
    </ShowMore>
  );
}

/** For changes to more roles than fit side by side. */
function CellList({ report }: { report: ChangeReport }): ReactNode {
  return (
    <ShowMore items={report.comparison.cells} step={100}>
      {(shown) => (
        <TableFrame label="Changed cells" headings={["Resource", "Role", "Access", "Change"]}>
          {shown.map((cell) => (
            <tr key={`${cell.resource}\n${cell.role}`}>
              <td className="max-w-72">{namesIn(report, "resources", [cell.resource])}</td>
              <td className="max-w-60">{namesIn(report, "roles", [cell.role])}</td>
              <td>
                <AccessChangeMarks matrices={report} change={cell} />
              </td>
              <td className="text-muted">{cell.change}</td>
            </tr>
          ))}
        </TableFrame>
      )}
    </ShowMore>
  );
}

export function MatrixDiff({ report }: { report: ChangeReport }): ReactNode {
  const { before, after, comparison, edits } = report;
  const roles = useMemo(() => {
    const changed = new Set(comparison.cells.map(({ role }) => role));
    return unique([...after.roles, ...before.roles].map(({ key }) => key)).filter((key) => changed.has(key));
  }, [before, after, comparison]);
  const lines = useMemo(
    // Structure first: one changed parent can matter more than any number of cells.
    () =>
      edits
        .toSorted((a, b) => Number(a.type === "set-cell") - Number(b.type === "set-cell"))
        .flatMap((edit) => describeEdit(edit, before, after)),
    [before, after, edits],
  );
  return (
    <>
      <Section title="Access, with what is inherited">
        {roles.length === 0 && <p className="text-muted">No cell changes.</p>}
        {roles.length > MOST_COLUMNS ? <CellList report={report} /> : <CellGrid report={report} roles={roles} />}
      </Section>
      <Section title="The edits behind it">
        {lines.length === 0 && <p className="text-muted">There are none.</p>}
        <ShowMore items={[...lines.entries()]} step={50}>
          {(shown) => (
            <TableFrame label="Edits" headings={["What", "Edit", "Before", "After"]}>
              {shown.map(([position, line]) => (
                <tr key={position} className="*:max-w-72">
                  <td>{line.subject}</td>
                  <td className="text-muted">{line.action}</td>
                  <td>{line.before}</td>
                  <td>{line.after}</td>
                </tr>
              ))}
            </TableFrame>
          )}
        </ShowMore>
      </Section>
    </>
  );
}
