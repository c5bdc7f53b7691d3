import type { TableReport } from "@rolegrid/shared/import/tables/report";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { ReactNode } from "react";
import { Checkbox } from "~/ui/field";
import { Segmented } from "~/ui/segmented";
import { ShowMore } from "~/ui/show-more";
import { type MappingProps, withCorrection } from "./corrections";
import { MatrixPreview } from "./matrix-preview";
import type { ImportPreview } from "./preview";
import { SourceTable } from "./source-table";

const ORIENTATIONS = [
  { value: "columns", label: "Roles across the top" },
  { value: "rows", label: "Roles down a column" },
] as const;

function SourceAndResult({ source, result }: { source: ReactNode; result: ReactNode }): ReactNode {
  return (
    <div className="grid @4xl:grid-cols-2 gap-4">
      {Object.entries({ "In the file": source, Understood: result }).map(([title, content]) => (
        <div key={title} className="flex min-w-0 flex-col gap-2">
          <p className="font-semibold text-muted text-sm">{title}</p>
          {content}
        </div>
      ))}
    </div>
  );
}

const NO_RESULT = <p className="text-muted">Nothing, until the problems above are mended.</p>;

function TableCard({
  table,
  matrix,
  mapping,
  onChange,
}: MappingProps & { table: TableReport; matrix?: Matrix }): ReactNode {
  const { id, place, skipped, rolesIn } = table;
  const isUsed = mapping.tables?.find((other) => other.table === id)?.use ?? !skipped;
  // Column corrections no longer apply once the table is transposed.
  const withoutColumnCorrections = { ...mapping, columns: mapping.columns?.filter((column) => column.table !== id) };
  const result = skipped ? (
    <p className="text-muted">Nothing yet: this table {skipped}. Say what its columns are.</p>
  ) : (
    matrix && <MatrixPreview matrix={matrix} part={table} />
  );
  return (
    <section aria-label={id} className="flex flex-col gap-3 border-t pt-3">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <Checkbox
          checked={isUsed}
          onChange={({ target }) => onChange(withCorrection(mapping, "tables", { table: id }, { use: target.checked }))}
        >
          <span className="font-semibold">{id}</span>{" "}
          <span className="text-muted">
            {place}
            {!isUsed && skipped && ` · This table ${skipped}.`}
          </span>
        </Checkbox>
        {isUsed && (
          <Segmented
            label="Which way round"
            options={ORIENTATIONS}
            value={rolesIn}
            onChange={(orientation) =>
              onChange(withCorrection(withoutColumnCorrections, "tables", { table: id }, { rolesIn: orientation }))
            }
          />
        )}
      </div>
      {isUsed && (
        <SourceAndResult source={<SourceTable {...{ table, mapping, onChange }} />} result={result ?? NO_RESULT} />
      )}
    </section>
  );
}

function SourceText({ lines }: { lines: readonly string[] }): ReactNode {
  return (
    <ShowMore items={[...lines.entries()]} step={25}>
      {(shown) => (
        <ol aria-label="The file" className="card py-2 font-mono text-xs leading-5">
          {shown.map(([at, line]) => (
            <li key={at} className="flex gap-3 pr-3">
              <span className="w-10 shrink-0 text-right text-muted">{at + 1}</span>
              <span className="min-w-0 whitespace-pre-wrap">{line}</span>
            </li>
          ))}
        </ol>
      )}
    </ShowMore>
  );
}

/** Shows each table of the file next to the matrix that was read from it. */
export function SideBySide({
  preview: { tables, matrix, lines },
  ...mappingProps
}: MappingProps & { preview: ImportPreview }): ReactNode {
  return (
    <div className="@container flex flex-col gap-4">
      {tables.length === 0 && (
        <SourceAndResult
          source={<SourceText lines={lines} />}
          result={matrix ? <MatrixPreview matrix={matrix} /> : NO_RESULT}
        />
      )}
      <ShowMore items={tables} step={12}>
        {(shown) => shown.map((table) => <TableCard key={table.id} {...{ table, matrix, ...mappingProps }} />)}
      </ShowMore>
    </div>
  );
}
