import type { ColumnKind } from "@rolegrid/shared/import/mapping";
import { foldMark } from "@rolegrid/shared/import/marks";
import type { TableReport } from "@rolegrid/shared/import/tables/report";
import { count } from "@rolegrid/shared/text/words";
import clsx from "clsx";
import type { ReactNode } from "react";
import { type Column, DataTable } from "~/ui/data-table";
import { type MappingProps, withCorrection } from "./corrections";
import { PREVIEW_PAGE_SIZE } from "./matrix-preview";

type SourceRow = TableReport["rows"][number];

const KIND_NAMES: Record<ColumnKind, string> = {
  resource: "Resource",
  role: "A role",
  permission: "A permission",
  "role-names": "Role names",
  "denied-roles": "Denied roles",
  action: "Action",
  allowed: "Yes or no",
  condition: "Condition",
  group: "Group",
  key: "Key",
  method: "Method",
  kind: "Kind",
  risk: "Risk",
  description: "Description",
  ignore: "Left out",
};

/** A table as the file has it, with a choice of what each column is, and the guesses marked. */
export function SourceTable({ table, mapping, onChange }: MappingProps & { table: TableReport }): ReactNode {
  const { id, columns, rows, size } = table;
  const guesses = new Set(table.marks.filter(({ isGuess }) => isGuess).map(({ text }) => foldMark(text)));
  const kindSelect = (name: string, kind: ColumnKind): ReactNode => (
    <label className="flex flex-col gap-1">
      <span className="truncate text-ink" title={name}>
        {name}
      </span>
      <select
        aria-label={`What ${name} is`}
        className="control field-sizing-content min-h-7! max-w-none! self-start px-1! py-0! font-normal text-xs"
        value={kind}
        onChange={({ target }) =>
          onChange(withCorrection(mapping, "columns", { table: id, column: name }, { is: target.value as ColumnKind }))
        }
      >
        {Object.entries(KIND_NAMES).map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
  const cellText = (text: string, holdsMarks: boolean): ReactNode =>
    holdsMarks && guesses.has(foldMark(text)) ? (
      <mark title="A guess" className="rounded-sm border border-accent border-dashed bg-accent-soft px-1 text-ink">
        {text}
      </mark>
    ) : (
      <span title={text}>{text}</span>
    );
  const tableColumns: Column<SourceRow>[] = [
    {
      header: "Line",
      isRowHeader: true,
      className: "font-normal text-muted text-sm tabular-nums",
      cell: ({ line }) => line,
    },
    ...columns.map(
      ({ name, kind, holdsMarks }, index): Column<SourceRow> => ({
        header: kindSelect(name, kind),
        className: clsx("max-w-56 truncate", kind === "ignore" && "text-muted"),
        cell: ({ texts }) => cellText(texts[index] ?? "", holdsMarks),
      }),
    ),
  ];
  return (
    <>
      <DataTable
        label={`${id} in the file`}
        columns={tableColumns}
        rows={rows}
        rowClassName={() => "h-8.25 *:py-1!"}
        pageSize={PREVIEW_PAGE_SIZE}
      />
      {(size.rows > rows.length || size.columns > columns.length) && (
        <p className="text-muted text-sm">
          The start of {count(size.rows, "row")} and {count(size.columns, "column")}.
        </p>
      )}
    </>
  );
}
