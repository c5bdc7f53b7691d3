import { groupBy, unique } from "../../collections";
import type { Mark } from "../marks";
import type { Line } from "./line";
import { withAction } from "./subjects";

/** If one label occurs under different headings or kinds, prefixes its keys so that they become separate resources. */
export function withDistinctKeys(lines: Line[]): Line[] {
  const kindOf = ({ resource }: Line): string => resource.kind ?? "data";
  const [first] = lines;
  if (lines.every((line) => line.scope === first?.scope && line.resource.kind === first.resource.kind)) return lines;
  const prefixes: ((line: Line) => string)[] = [
    (line) => line.scope.at(-1) ?? kindOf(line),
    (line) => line.scope.join(":") || kindOf(line),
    (line) => [kindOf(line), ...line.scope].join(":"),
  ];
  const prefixByKey = new Map<string, (line: Line) => string>();
  for (const [key, same] of groupBy(lines, ({ resource }) => resource.key)) {
    const sizes = prefixes.map((prefix) => unique(same.map(prefix)).length);
    const shortest = prefixes[sizes.indexOf(Math.max(...sizes))];
    if (shortest && Math.max(...sizes) > 1) prefixByKey.set(key, shortest);
  }
  return lines.map((line) => {
    const { key } = line.resource;
    const prefix = line.hasOwnKey ? undefined : prefixByKey.get(key);
    if (!prefix) return line;
    // Two resources cannot share an address, and the file does not say which one it belongs to, so both lose it.
    return {
      ...line,
      resource: { ...line.resource, key: `${prefix(line)}:${key}`, name: key, path: undefined, method: undefined },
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
export function withActionRows(lines: Line[]): Line[] {
  const actionsByKey = new Map<string, string[]>();
  for (const { resource, grants, actions } of lines)
    for (const { mark } of grants)
      if (mark.type === "actions")
        actionsByKey.set(resource.key, unique([...(actionsByKey.get(resource.key) ?? actions), ...mark.actions]));
  if (actionsByKey.size === 0) return lines;
  return lines.flatMap(
    (line) =>
      actionsByKey.get(line.resource.key)?.map((action) => ({
        ...line,
        resource: withAction(
          { ...line.resource, object: line.resource.action ? line.resource.key : undefined },
          action,
        ),
        grants: line.grants.flatMap((grant) => {
          const mark = markOn(grant.mark, action, line.isPartial);
          return mark ? { ...grant, mark } : [];
        }),
      })) ?? line,
  );
}
