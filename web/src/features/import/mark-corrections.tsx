import { groupBy, sumOf } from "@rolegrid/shared/collections";
import type { MarkMeaning } from "@rolegrid/shared/import/mapping";
import { foldMark, isPlainPreset, type Mark } from "@rolegrid/shared/import/marks";
import type { MarkReport, TableReport } from "@rolegrid/shared/import/tables/report";
import { PRESET_CONDITIONS } from "@rolegrid/shared/matrix/presets";
import { capitalise, formatNumber, listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge";
import { type Column, DataTable } from "~/ui/data-table";
import { Section } from "~/ui/page";
import { type MappingProps, withCorrection } from "./corrections";

/** `table` is set if the row is about the mark in that table only. */
type MarkRow = MarkReport & { table?: string };

const MEANINGS: [MarkMeaning, string][] = [
  ["allow", "Allowed"],
  ["deny", "Denied"],
  ["read", "Read only"],
  ["conditional", "If the application says so"],
  ...Object.values(PRESET_CONDITIONS)
    .filter(({ key }) => isPlainPreset(key))
    .map(({ key, name }): [MarkMeaning, string] => [[key], `If ${name.toLowerCase()}`]),
];

function describeMark(mark: Mark): string {
  if (mark.type === "conditional") return `If ${listOf(mark.keys, "or") || `“${mark.text || "conditional"}”`}`;
  if (mark.type !== "actions") return mark.type === "yes" ? "Allowed" : "Denied";
  return capitalise(listOf(mark.actions)) + (mark.condition ? `, i${describeMark(mark.condition).slice(1)}` : "");
}

/**
 * One row for each mark, with guesses first. A mark that means different things in different tables gets a row per
 * table.
 */
function rowsOf(tables: readonly TableReport[], { mapping }: MappingProps): MarkRow[] {
  const all = tables.flatMap(({ id, marks }) => marks.map((report) => ({ ...report, table: id })));
  return [...groupBy(all, ({ text }) => foldMark(text))]
    .flatMap(([folded, same]): MarkRow[] => {
      const isSplit =
        new Set(same.map(({ mark }) => describeMark(mark))).size > 1 ||
        mapping.marks?.some(({ mark, table }) => table !== undefined && foldMark(mark) === folded);
      return isSplit
        ? same
        : same.slice(0, 1).map((first) => ({ ...first, table: undefined, count: sumOf(same, ({ count }) => count) }));
    })
    .sort((a, b) => Number(b.isGuess || Boolean(b.corrected)) - Number(a.isGuess || Boolean(a.corrected)));
}

export function MarkCorrections({
  tables,
  ...mappingProps
}: MappingProps & { tables: readonly TableReport[] }): ReactNode {
  const { mapping, onChange } = mappingProps;
  const rows = rowsOf(tables, mappingProps);
  if (rows.length === 0) return null;
  function choose(text: string, table: string | undefined, value: string): void {
    const means = MEANINGS.find(([meaning]) => JSON.stringify(meaning) === value)?.[0];
    const mark =
      mapping.marks?.find((other) => other.table === table && foldMark(other.mark) === foldMark(text))?.mark ?? text;
    onChange(withCorrection(mapping, "marks", { mark, table }, means && { means }));
  }
  const columns: Column<MarkRow>[] = [
    {
      header: "Mark",
      isRowHeader: true,
      className: "max-w-56 font-normal",
      sortBy: ({ text }) => text,
      cell: ({ text, isGuess }) => (
        <>
          {text} {isGuess && <Badge tone="accent">guess</Badge>}
        </>
      ),
    },
    {
      header: "Cells",
      className: "tabular-nums",
      sortBy: ({ count }) => count,
      cell: ({ count }) => formatNumber(count),
    },
    {
      header: "First at",
      className: "text-muted text-sm",
      cell: ({ table, place }) => (table ? `${table}: ${place}` : place),
    },
    {
      header: "Means",
      cell: ({ text, table, mark, corrected: chosen }) => (
        <select
          aria-label={`Meaning of ${text}${table ? ` in ${table}` : ""}`}
          className="control h-8 w-56"
          value={chosen ? JSON.stringify(chosen) : ""}
          onChange={({ target }) => choose(text, table, target.value)}
        >
          <option value="">{chosen ? "As first read" : describeMark(mark)}</option>
          {chosen && !MEANINGS.some(([meaning]) => String(meaning) === String(chosen)) && (
            <option value={JSON.stringify(chosen)}>{describeMark(mark)}</option>
          )}
          <optgroup label="Correct it to">
            {MEANINGS.map(([meaning, words]) => (
              <option key={words} value={JSON.stringify(meaning)}>
                {words}
              </option>
            ))}
          </optgroup>
        </select>
      ),
    },
  ];
  return (
    <Section title="What each mark means">
      <DataTable
        label="Marks"
        columns={columns}
        rows={rows}
        rowKey={({ table, text }) => `${table}\n${text}`}
        rowClassName={() => "*:py-1!"}
        pageSize={8}
      />
    </Section>
  );
}
