import { groupBy } from "../../collections";
import { quote } from "../../text/words";
import type { NewResource } from "../builder";
import { placeOf, textAt } from "../table";
import type { Column } from "./columns";
import { labelOf } from "./footnotes";
import { actionOf } from "./header";
import { holderReader, roleFrom } from "./holders";
import type { Grant, RowReader, TableReading } from "./line";
import { columnsOfKind } from "./plan";
import { withAction } from "./subjects";

/** Reads a table that has a column for each role, or for each pair of role and action. */
export function gridReader(reading: TableReading): RowReader {
  const { plan, read } = reading;
  const columns = columnsOfKind(plan, "role");
  const uppers = new Set(columns.map(({ above }) => above));
  const isDivided = (column: Column): boolean =>
    column.above !== undefined && uppers.size > 1 && actionOf(column) !== undefined;
  const byName = groupBy(columns, ({ text }) => text);
  const spot = { sheet: plan.table.sheet, line: plan.header.line };
  const parts = columns.map((column) => {
    const [action, isShared] = [
      isDivided(column) ? actionOf(column) : undefined,
      byName.get(column.text)?.length !== 1,
    ];
    const text = action
      ? (column.above ?? "")
      : isShared && column.above
        ? `${column.above} ${column.text}`
        : column.text;
    return { action, at: column.at, role: roleFrom({ ...column, text }, reading, spot) };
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
export function permissionsReader(reading: TableReading): RowReader {
  const { plan, read, builder } = reading;
  const [holder] = columnsOfKind(plan, "role-names");
  const holdersOf = holderReader(reading);
  const hasLabels = columnsOfKind(plan, "resource", "key").length > 0;
  const columns = columnsOfKind(plan, "permission").map((column) => {
    const { text, note } = labelOf(column, plan.glossary.footnotes);
    const [name, action] = [text.replace(/\s+/g, " "), actionOf({ ...column, text })];
    const own: NewResource = { key: name, description: note };
    return {
      at: column.at,
      action: action ?? name,
      own: column.above ? withAction({ key: column.above }, action ?? name) : own,
    };
  });
  const spot = { sheet: plan.table.sheet, line: plan.header.line };
  let holders: Grant[] = plan.headingRole
    ? [{ role: roleFrom({ text: plan.headingRole }, reading, spot), mark: { type: "yes" }, column: 0 }]
    : [];
  return ({ row, resource, scope }) => {
    // A role is often written only on the first of its rows, so a blank cell continues the role above.
    if (holder && (textAt(row, holder.at) || !hasLabels)) holders = holdersOf(row, holder);
    else if (holder && holders[0]?.role)
      builder.warnings.push({
        place: placeOf({ ...spot, line: row.line }, holder.at),
        message: `The role is blank, and was taken to be ${quote(holders[0].role.key)}, as above.`,
      });
    if (holders.length === 0 || (hasLabels && !resource)) return undefined;
    return columns.map(({ at, action, own }) => ({
      resource: resource ? withAction(resource, action) : { ...own, group: scope.at(-1) },
      grants: holders.map(({ role, mark }) => ({ role, mark: read(textAt(row, at)), column: at, limits: [mark] })),
    }));
  };
}
