import { groupBy, unique } from "@rolegrid/shared/collections";
import type { CellChange } from "@rolegrid/shared/compare/compare";
import { describeEdit } from "@rolegrid/shared/report/describe-edit";
import { type ReactNode, useMemo } from "react";
import { type ChangeReport, namesIn } from "~/entities/analysis/change-report";
import { AccessChangeMarks } from "~/ui/access-mark";
import { type Column, DataTable } from "~/ui/data-table";
import { Section } from "~/ui/page";

const MAX_ROLE_COLUMNS = 6;

type ResourceRow = [resource: string, cells: CellChange[]];

/** A row for each changed resource, and a column for each changed role. */
function CellGrid({ report, roles }: { report: ChangeReport; roles: string[] }): ReactNode {
  const rows = [...groupBy(report.comparison.cells, ({ resource }) => resource)];
  const columns: Column<ResourceRow>[] = [
    {
      header: "Resource",
      cell: ([resource]) => namesIn(report, "resources", [resource]),
      isRowHeader: true,
      className: "min-w-40 max-w-72 font-normal",
    },
    ...roles.map(
      (role): Column<ResourceRow> => ({
        header: namesIn(report, "roles", [role]),
        cell([, cells]) {
          const change = cells.find((cell) => cell.role === role);
          return change && <AccessChangeMarks matrices={report} change={change} />;
        },
      }),
    ),
  ];
  return <DataTable label="Changed cells" columns={columns} rows={rows} pageSize={50} />;
}

/** A row for each changed cell, for when too many roles changed to fit side by side. */
function CellList({ report }: { report: ChangeReport }): ReactNode {
  const resourceName = ({ resource }: CellChange): string => namesIn(report, "resources", [resource]);
  const roleName = ({ role }: CellChange): string => namesIn(report, "roles", [role]);
  const columns: Column<CellChange>[] = [
    { header: "Resource", cell: resourceName, sortBy: resourceName, className: "max-w-72" },
    { header: "Role", cell: roleName, sortBy: roleName, className: "max-w-60" },
    { header: "Access", cell: (change) => <AccessChangeMarks matrices={report} change={change} /> },
    { header: "Change", cell: ({ change }) => change, className: "text-muted" },
  ];
  return <DataTable label="Changed cells" columns={columns} rows={report.comparison.cells} pageSize={100} />;
}

export function MatrixDiff({ report }: { report: ChangeReport }): ReactNode {
  const { before, after, comparison, edits } = report;
  const roles = useMemo(() => {
    const changed = new Set(comparison.cells.map(({ role }) => role));
    return unique([...after.roles, ...before.roles].map(({ key }) => key)).filter((key) => changed.has(key));
  }, [before, after, comparison]);
  const lines = useMemo(
    // Edits to single cells come last, because one change to the role hierarchy can matter more than all of them.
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
        {roles.length > MAX_ROLE_COLUMNS ? <CellList report={report} /> : <CellGrid report={report} roles={roles} />}
      </Section>
      <Section title="The edits behind it">
        {lines.length === 0 && <p className="text-muted">There are none.</p>}
        <DataTable
          label="Edits"
          rows={lines}
          rowClassName={() => "*:max-w-72"}
          pageSize={50}
          columns={[
            { header: "What", cell: (line) => line.subject },
            { header: "Edit", cell: (line) => line.action, className: "text-muted" },
            { header: "Before", cell: (line) => line.before },
            { header: "After", cell: (line) => line.after },
          ]}
        />
      </Section>
    </>
  );
}
