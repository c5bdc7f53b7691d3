import { ensure } from "../../collections";
import { enforceLimit } from "../../matrix/limits";
import { quote } from "../../text/words";
import type { Mark } from "../marks";
import type { NewResource } from "../matrix-builder";
import { placeOf, type TableRow, textAt } from "../table";
import { verbOf } from "../vocabulary/verbs";
import { parsePermissionList, splitList } from "./cell-lists";
import { actionOf } from "./header";
import { withAction } from "./labelled-rows";
import { isRoleListColumn, roleCellReader } from "./role-cells";
import type { Grant, ResourceGrants, RowContext, RowGrants, RowReader } from "./row-reader";
import { columnsOfKind } from "./structure";

/** Reads a table that lists grants, one in each row. A cell can also list several roles, permissions or actions. */
export function listReader(context: RowContext): RowReader {
  const { structure, read } = context;
  const readRoleCell = roleCellReader(context);
  const columns = columnsOfKind(structure, "role-names").map((column) => ({
    column,
    action: actionOf(column),
    isList: isRoleListColumn(context, column),
  }));
  const [denied, [label], [verb], [effect]] = [
    columnsOfKind(structure, "denied-roles"),
    columnsOfKind(structure, "resource"),
    columnsOfKind(structure, "action"),
    columnsOfKind(structure, "allowed"),
  ];
  const listsLabels =
    !verb &&
    !structure.layout.includes("key") &&
    !structure.layout.includes("method") &&
    /s$/i.test(label?.text ?? "") &&
    !columns.some(({ isList }) => isList);
  const listedIn = (resource: NewResource, row: TableRow): { resource: NewResource; restriction?: Mark }[] => {
    if (!listsLabels) return resourcesIn(resource).map((one) => ({ resource: one }));
    const listed = parsePermissionList(textAt(row, label?.at ?? -1) || resource.key);
    if (!listed)
      context.builder.warnings.push({
        place: placeOf({ sheet: structure.table.sheet, line: row.line }, label?.at),
        message: `${quote(resource.key)} is no plain list of permissions, so it gives no access.`,
      });
    return (listed ?? []).map(({ key, mark }) => ({
      resource: { ...resource, key },
      restriction: mark.type === "yes" ? undefined : mark,
    }));
  };
  const resourcesIn = (resource: NewResource): NewResource[] => {
    const { object, action = "" } = resource;
    const actions = /[,;/|\n]/.test(action) ? splitList(action, /[,;/|\n]/) : [];
    const isList =
      actions.length > 1 && (actions.every(verbOf) || (/s$/i.test(verb?.text ?? "") && !action.includes("/")));
    return object && isList ? actions.map((one) => withAction({ ...resource, key: object }, one)) : [resource];
  };
  const effectIn = (row: TableRow, at: number): Mark => {
    const mark = read(textAt(row, at));
    return mark.type === "blank" ? { type: "undecided", text: "" } : mark;
  };

  return ({ row, resource }) => {
    const denials = denied.flatMap((column) =>
      readRoleCell(row, column).map((grant): Grant => ({ ...grant, mark: { type: "no" } })),
    );
    const rowGrants: RowGrants[] = [];
    for (const { column, action, isList } of columns) {
      const roleGrants = readRoleCell(row, column);
      if (!resource) return listsLabels && roleGrants.length > 0 ? [] : undefined;
      if (roleGrants.length === 0 && !isList) return undefined;
      const grants = effect
        ? roleGrants.map((grant) => ({
            ...grant,
            mark: effectIn(row, effect.at),
            column: effect.at,
            restrictions: [grant.mark],
          }))
        : roleGrants;
      for (const { resource: one, restriction } of listedIn(resource, row))
        rowGrants.push({
          resource: action ? withAction(one, action) : one,
          grants: [
            ...grants.map((grant) =>
              restriction ? { ...grant, restrictions: [...(grant.restrictions ?? []), restriction] } : grant,
            ),
            ...denials,
          ],
          isPartial: true,
        });
    }
    return rowGrants;
  };
}

/**
 * A fast path for generated `role,permission` lists, which can have millions of lines. Returns undefined for any other
 * table.
 */
export function readPairList(context: RowContext): ResourceGrants[] | undefined {
  const { structure, actions } = context;
  const [[roleColumn], [label]] = [columnsOfKind(structure, "role-names"), columnsOfKind(structure, "resource")];
  if (
    structure.columns.length !== 2 ||
    !roleColumn ||
    !label ||
    isRoleListColumn(context, roleColumn) ||
    /s$/i.test(label.text)
  )
    return undefined;
  const readRoleCell = roleCellReader(context);
  const [byResource, grants, { sheet, headings: scope = [] }] = [
    new Map<string, ResourceGrants>(),
    new Map<string, Grant[]>(),
    structure.table,
  ];
  for (const row of structure.body) {
    const [role, key] = [textAt(row, roleColumn.at), textAt(row, label.at)];
    if (!role || !key || /[\n\t]/.test(key) || row.cells.some(({ text }, at) => at > 1 && text)) return undefined;
    const line = ensure(byResource, key, () => {
      enforceLimit("resources", byResource.size + 1);
      return {
        sheet,
        line: row.line,
        table: structure.id,
        resource: { key, group: scope.at(-1) },
        grants: [],
        scope,
        hasOwnKey: false,
        actions,
      };
    });
    line.grants.push(...ensure(grants, role, () => readRoleCell(row, roleColumn)));
  }
  return [...byResource.values()];
}
