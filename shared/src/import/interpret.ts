import { groupBy, unique } from "../collections";
import { InputError, type Warning } from "../input-error";
import type { Matrix } from "../matrix/schema";
import { MatrixBuilder } from "./builder";
import { readGrantList } from "./grant-list";
import { type GridLine, readRoleGrid } from "./role-grid";
import type { Table } from "./table";

/** The same label under two headings, or in tables of two kinds, is two resources. */
function withDistinctKeys(lines: GridLine[]): GridLine[] {
  const kindOf = ({ resource }: GridLine): string => resource.kind ?? "data";
  const prefixes: ((line: GridLine) => string)[] = [
    (line) => line.scope.at(-1) ?? kindOf(line),
    (line) => line.scope.join(":") || kindOf(line),
    (line) => [kindOf(line), ...line.scope].join(":"),
  ];
  const prefixByKey = new Map<string, (line: GridLine) => string>();
  for (const [key, same] of groupBy(lines, ({ resource }) => resource.key)) {
    const sizes = prefixes.map((prefix) => unique(same.map(prefix)).length);
    const shortest = prefixes[sizes.indexOf(Math.max(...sizes))];
    if (shortest && Math.max(...sizes) > 1) prefixByKey.set(key, shortest);
  }
  return lines.map((line) => {
    const { key } = line.resource;
    const prefix = line.hasOwnKey ? undefined : prefixByKey.get(key);
    return prefix ? { ...line, resource: { ...line.resource, key: `${prefix(line)}:${key}`, name: key } } : line;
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
