import {
  type ColumnDef,
  createSortedRowModel,
  type RowData,
  rowSortingFeature,
  type Column as TableColumn,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import clsx from "clsx";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import type { ReactNode } from "react";
import { ShowMore } from "./show-more";

export interface Column<Row> {
  header: ReactNode;
  /** A plain function, so it cannot call hooks. Return a component if the cell needs them. */
  cell(row: Row): ReactNode;
  /** Makes the column sortable. Leave it out if the server pages the list: only the loaded rows would be sorted. */
  sortBy?(row: Row): string | number | null | undefined;
  /** The column's cells name their rows for screen readers. */
  isRowHeader?: boolean;
  /** For the column's cells, but not its header. */
  className?: string;
}

interface Props<Row> {
  /** The table's accessible name. */
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** The default is the row's position in `rows`. */
  rowKey?(row: Row): string | number;
  rowClassName?(row: Row): string | undefined;
  /** Shows this many rows at first, and a "Show more" button. Sorting covers the hidden rows too. */
  pageSize?: number;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const collator = new Intl.Collator(undefined, { numeric: true });

const SORT_STATES = {
  asc: { aria: "ascending", Icon: ArrowUp },
  desc: { aria: "descending", Icon: ArrowDown },
  none: { aria: undefined, Icon: ChevronsUpDown },
} as const;

function compare(a: unknown, b: unknown): number {
  return typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b));
}

function toColumnDef<Row extends RowData>({ sortBy }: Column<Row>, index: number): ColumnDef<typeof features, Row> {
  const id = String(index);
  if (!sortBy) return { id };
  return {
    id,
    accessorFn: (row) => sortBy(row) ?? undefined,
    sortFn: (a, b) => compare(a.getValue(id), b.getValue(id)),
    sortUndefined: "last",
  };
}

function HeaderCell<Row extends RowData>({
  column,
  children,
}: {
  column: TableColumn<typeof features, Row>;
  children: ReactNode;
}): ReactNode {
  const { aria, Icon } = SORT_STATES[column.getIsSorted() || "none"];
  return (
    <th scope="col" aria-sort={aria} className="max-w-56">
      {column.getCanSort() ? (
        <button
          type="button"
          onClick={column.getToggleSortingHandler()}
          className="inline-flex items-center gap-1 rounded text-left hover:text-ink"
        >
          {children}
          <Icon size={13} aria-hidden className={clsx("shrink-0", !aria && "opacity-50")} />
        </button>
      ) : (
        children
      )}
    </th>
  );
}

/** The table for every list. Clicks on a sortable header sort it one way, then the other, then restore the given order. */
export function DataTable<Row extends RowData>({
  label,
  columns,
  rows,
  rowKey,
  rowClassName,
  pageSize,
}: Props<Row>): ReactNode {
  const table = useTable({ features, columns: columns.map(toColumnDef), data: rows, enableMultiSort: false });
  const sortedRows = table.getRowModel().rows;

  const renderTable = (shown: typeof sortedRows): ReactNode => (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <div tabIndex={0} className="card relative shrink-0 overflow-x-auto">
      <table aria-label={label} className="data-table">
        <thead>
          <tr>
            {table.getAllColumns().map((column, index) => (
              <HeaderCell key={column.id} column={column}>
                {columns[index]?.header}
              </HeaderCell>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ id, original }) => (
            <tr key={rowKey?.(original) ?? id} className={rowClassName?.(original)}>
              {[...columns.entries()].map(([index, { cell, isRowHeader, className }]) => {
                const Cell = isRowHeader ? "th" : "td";
                return (
                  <Cell key={index} scope={isRowHeader ? "row" : undefined} className={className}>
                    {cell(original)}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );

  if (pageSize === undefined) return renderTable(sortedRows);
  return (
    <ShowMore items={sortedRows} step={pageSize}>
      {renderTable}
    </ShowMore>
  );
}
