import { groupBy } from "../../collections";
import { quote } from "../../text/words";
import type { NewResource } from "../matrix-builder";
import { placeOf, textAt } from "../table";
import type { Column } from "./columns";
import { labelOf } from "./footnotes";
import { actionOf } from "./header";
import { withAction } from "./labelled-rows";
import { roleCellReader, roleFrom } from "./role-cells";
import type { Grant, RowContext, RowReader } from "./row-reader";
import { columnsOfKind } from "./structure";

/** Reads a table that has a column for each role, or for each pair of role and action. */
export function gridReader(context: RowContext): RowReader {
  const { structure, read } = context;
  const columns = columnsOfKind(structure, "role");
  const uppers = new Set(columns.map(({ above }) => above));
  const isActionSubcolumn = (column: Column): boolean =>
    column.above !== undefined && uppers.size > 1 && actionOf(column) !== undefined;
  const byName = groupBy(columns, ({ text }) => text);
  const location = { sheet: structure.table.sheet, line: structure.header.line };
  const parts = columns.map((column) => {
    const [action, isShared] = [
      isActionSubcolumn(column) ? actionOf(column) : undefined,
      byName.get(column.text)?.length !== 1,
    ];
    const text = action
      ? (column.above ?? "")
      : isShared && column.above
        ? `${column.above} ${column.text}`
        : column.text;
    return { action, at: column.at, role: roleFrom({ ...column, text }, context, location) };
  });
  const byAction = [...groupBy(parts, ({ action }) => action)];
  return ({ row, resource }) =>
    resource &&
    byAction.map(([action, same]) => ({
      resource: action ? withAction(resource, action) : resource,
      grants: same.map(({ role, at }) => ({ role, mark: read(textAt(row, at)), column: at })),
    }));
}

/** Reads a table that has a row for each role, and a column for each permission or action. */
export function permissionsReader(context: RowContext): RowReader {
  const { structure, read, builder } = context;
  const [roleColumn] = columnsOfKind(structure, "role-names");
  const readRoleCell = roleCellReader(context);
  const hasLabels = columnsOfKind(structure, "resource", "key").length > 0;
  const columns = columnsOfKind(structure, "permission").map((column) => {
    const { text, note } = labelOf(column, structure.definitions.footnotes);
    const [name, action] = [text.replace(/\s+/g, " "), actionOf({ ...column, text })];
    const own: NewResource = { key: name, description: note };
    return {
      at: column.at,
      action: action ?? name,
      own: column.above ? withAction({ key: column.above }, action ?? name) : own,
    };
  });
  const location = { sheet: structure.table.sheet, line: structure.header.line };
  let roleGrants: Grant[] = structure.headingRole
    ? [{ role: roleFrom({ text: structure.headingRole }, context, location), mark: { type: "yes" }, column: 0 }]
    : [];
  return ({ row, resource, scope }) => {
    // A role is often written only on the first of its rows, so a blank cell continues the role above.
    if (roleColumn && (textAt(row, roleColumn.at) || !hasLabels)) roleGrants = readRoleCell(row, roleColumn);
    else if (roleColumn && roleGrants[0]?.role)
      builder.warnings.push({
        place: placeOf({ ...location, line: row.line }, roleColumn.at),
        message: `The role is blank, and was taken to be ${quote(roleGrants[0].role.key)}, as above.`,
      });
    if (roleGrants.length === 0 || (hasLabels && !resource)) return undefined;
    return columns.map(({ at, action, own }) => ({
      resource: resource ? withAction(resource, action) : { ...own, group: scope.at(-1) },
      grants: roleGrants.map(({ role, mark }) => ({
        role,
        mark: read(textAt(row, at)),
        column: at,
        restrictions: [mark],
      })),
    }));
  };
}
