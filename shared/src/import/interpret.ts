import { groupBy, unique } from "../collections";
import { InputError, type Warning } from "../input-error";
import type { Matrix } from "../matrix/schema";
import { MatrixBuilder } from "./builder";
import { readGrantList } from "./grant-list";
import { type GridLine, readRoleGrid } from "./role-grid";
import type { Table } from "./table";

/** The same label under two headings, or in tables of two kinds, is two resources. */
function withDistinctKeys(lines: GridLine[]): GridLine[] {
  const scopeOf = ({ resource }: GridLine): string => resource.group ?? resource.kind ?? "data";
  const byKey = groupBy(lines, ({ resource }) => resource.key);
  const shared = new Set([...byKey].filter(([, same]) => unique(same.map(scopeOf)).length > 1).map(([key]) => key));
  return lines.map((line) => {
    const { key } = line.resource;
    return shared.has(key) && !line.hasOwnKey
      ? { ...line, resource: { ...line.resource, key: `${scopeOf(line)}:${key}`, name: key } }
      : line;
  });
}

/** The one place where tables, from whatever reader, are given a meaning. */
export function interpret(tables: readonly Table[], name: string, warnings: Warning[]): Matrix {
  const builder = new MatrixBuilder(warnings);
  const lines = tables.flatMap((table) => {
    const found = readGrantList(table, builder) ? [] : readRoleGrid(table, warnings);
    if (!found)
      warnings.push({
        place: `line ${table.rows[0]?.line}`,
        message: "This table is not a permission matrix, and was skipped.",
      });
    return found ?? [];
  });
  for (const { line, resource, marks } of withDistinctKeys(lines)) {
    builder.resource(resource, line);
    for (const { role, mark } of marks) builder.set(resource.key, builder.role(role, line), mark, line);
  }
  const matrix = builder.finish(name);
  if (matrix.resources.length > 0) return matrix;
  throw new InputError({
    message: "No permission table was found.",
    remedy:
      "Give a table with a column for each role and marks such as ✅ and ❌ or yes and no, or lines under the header role,permission.",
  });
}
