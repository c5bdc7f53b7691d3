import { ensure } from "../../collections";
import { enforceLimit } from "../../matrix/limits";
import { quote } from "../../text/words";
import type { NewResource } from "../builder";
import type { Mark } from "../marks";
import { placeOf, type TableRow, textAt } from "../table";
import { verbOf } from "../words/verbs";
import { actionOf } from "./header";
import { holderReader, holdsLists } from "./holders";
import type { Grant, Line, RowReader, Statement, TableReading } from "./line";
import { columnsOfKind } from "./plan";
import { itemsIn, permissionsIn } from "./role-lists";
import { withAction } from "./subjects";

/** Reads a table that lists grants, one in each row. A cell can also list several roles, permissions or actions. */
export function listReader(reading: TableReading): RowReader {
  const { plan, read } = reading;
  const holdersOf = holderReader(reading);
  const columns = columnsOfKind(plan, "role-names").map((column) => ({
    column,
    action: actionOf(column),
    isList: holdsLists(reading, column),
  }));
  const [denied, [label], [verb], [verdict]] = [
    columnsOfKind(plan, "denied-roles"),
    columnsOfKind(plan, "resource"),
    columnsOfKind(plan, "action"),
    columnsOfKind(plan, "allowed"),
  ];
  const listsLabels =
    !verb &&
    !plan.layout.includes("key") &&
    !plan.layout.includes("method") &&
    /s$/i.test(label?.text ?? "") &&
    !columns.some(({ isList }) => isList);
  const listedIn = (resource: NewResource, row: TableRow): { resource: NewResource; limit?: Mark }[] => {
    if (!listsLabels) return resourcesIn(resource).map((one) => ({ resource: one }));
    const listed = permissionsIn(textAt(row, label?.at ?? -1) || resource.key);
    if (!listed)
      reading.builder.warnings.push({
        place: placeOf({ sheet: plan.table.sheet, line: row.line }, label?.at),
        message: `${quote(resource.key)} is no plain list of permissions, so it gives no access.`,
      });
    return (listed ?? []).map(({ key, mark }) => ({
      resource: { ...resource, key },
      limit: mark.type === "yes" ? undefined : mark,
    }));
  };
  const resourcesIn = (resource: NewResource): NewResource[] => {
    const { object, action = "" } = resource;
    const actions = /[,;/|\n]/.test(action) ? itemsIn(action, /[,;/|\n]/) : [];
    const isList =
      actions.length > 1 && (actions.every(verbOf) || (/s$/i.test(verb?.text ?? "") && !action.includes("/")));
    return object && isList ? actions.map((one) => withAction({ ...resource, key: object }, one)) : [resource];
  };
  const verdictIn = (row: TableRow, at: number): Mark => {
    const mark = read(textAt(row, at));
    return mark.type === "blank" ? { type: "undecided", text: "" } : mark;
  };

  return ({ row, resource }) => {
    const denials = denied.flatMap((column) =>
      holdersOf(row, column).map((grant): Grant => ({ ...grant, mark: { type: "no" } })),
    );
    const statements: Statement[] = [];
    for (const { column, action, isList } of columns) {
      const holders = holdersOf(row, column);
      if (!resource) return listsLabels && holders.length > 0 ? [] : undefined;
      if (holders.length === 0 && !isList) return undefined;
      const grants = verdict
        ? holders.map((grant) => ({
            ...grant,
            mark: verdictIn(row, verdict.at),
            column: verdict.at,
            limits: [grant.mark],
          }))
        : holders;
      for (const { resource: one, limit } of listedIn(resource, row))
        statements.push({
          resource: action ? withAction(one, action) : one,
          grants: [
            ...grants.map((grant) => (limit ? { ...grant, limits: [...(grant.limits ?? []), limit] } : grant)),
            ...denials,
          ],
          isPartial: true,
        });
    }
    return statements;
  };
}

/**
 * A fast path for generated `role,permission` lists, which can have millions of lines. Returns undefined for any other
 * table.
 */
export function pairLines(reading: TableReading): Line[] | undefined {
  const { plan, actions } = reading;
  const [[holder], [label]] = [columnsOfKind(plan, "role-names"), columnsOfKind(plan, "resource")];
  if (plan.columns.length !== 2 || !holder || !label || holdsLists(reading, holder) || /s$/i.test(label.text))
    return undefined;
  const holdersOf = holderReader(reading);
  const [lines, grants, { sheet, headings: scope = [] }] = [
    new Map<string, Line>(),
    new Map<string, Grant[]>(),
    plan.table,
  ];
  for (const row of plan.body) {
    const [role, key] = [textAt(row, holder.at), textAt(row, label.at)];
    if (!role || !key || /[\n\t]/.test(key) || row.cells.some(({ text }, at) => at > 1 && text)) return undefined;
    const line = ensure(lines, key, () => {
      enforceLimit("resources", lines.size + 1);
      return {
        sheet,
        line: row.line,
        table: plan.id,
        resource: { key, group: scope.at(-1) },
        grants: [],
        scope,
        hasOwnKey: false,
        actions,
      };
    });
    line.grants.push(...ensure(grants, role, () => holdersOf(row, holder)));
  }
  return [...lines.values()];
}
