import { groupBy, unique } from "../../collections";
import type { Mark } from "../marks";
import { withAction } from "./labelled-rows";
import type { ResourceGrants } from "./row-reader";

/** If one label occurs under different headings or kinds, prefixes its keys so that they become separate resources. */
export function withDistinctKeys(rows: ResourceGrants[]): ResourceGrants[] {
  const kindOf = ({ resource }: ResourceGrants): string => resource.kind ?? "data";
  const [first] = rows;
  if (rows.every((row) => row.scope === first?.scope && row.resource.kind === first.resource.kind)) return rows;
  const prefixes: ((row: ResourceGrants) => string)[] = [
    (row) => row.scope.at(-1) ?? kindOf(row),
    (row) => row.scope.join(":") || kindOf(row),
    (row) => [kindOf(row), ...row.scope].join(":"),
  ];
  const prefixByKey = new Map<string, (row: ResourceGrants) => string>();
  for (const [key, same] of groupBy(rows, ({ resource }) => resource.key)) {
    const sizes = prefixes.map((prefix) => unique(same.map(prefix)).length);
    const shortest = prefixes[sizes.indexOf(Math.max(...sizes))];
    if (shortest && Math.max(...sizes) > 1) prefixByKey.set(key, shortest);
  }
  return rows.map((row) => {
    const { key } = row.resource;
    const prefix = row.hasOwnKey ? undefined : prefixByKey.get(key);
    if (!prefix) return row;
    // Two resources cannot share an address, and the file does not say which one it belongs to, so both lose it.
    return {
      ...row,
      resource: { ...row.resource, key: `${prefix(row)}:${key}`, name: key, path: undefined, method: undefined },
    };
  });
}

function markOn(mark: Mark, action: string, isPartial = false): Mark | undefined {
  if (mark.type !== "actions") return mark;
  if (mark.actions.includes(action)) return mark.condition ?? { type: "yes" };
  return isPartial ? undefined : { type: "no" };
}

/**
 * Splits a resource into one for each action if any of its cells says "read", "CRU" or the like. A plain yes grants all
 * of them.
 */
export function withActionRows(rows: ResourceGrants[]): ResourceGrants[] {
  const actionsByKey = new Map<string, string[]>();
  for (const { resource, grants, actions } of rows)
    for (const { mark } of grants)
      if (mark.type === "actions")
        actionsByKey.set(resource.key, unique([...(actionsByKey.get(resource.key) ?? actions), ...mark.actions]));
  if (actionsByKey.size === 0) return rows;
  return rows.flatMap(
    (row) =>
      actionsByKey.get(row.resource.key)?.map((action) => ({
        ...row,
        resource: withAction({ ...row.resource, object: row.resource.action ? row.resource.key : undefined }, action),
        grants: row.grants.flatMap((grant) => {
          const mark = markOn(grant.mark, action, row.isPartial);
          return mark ? { ...grant, mark } : [];
        }),
      })) ?? row,
  );
}
