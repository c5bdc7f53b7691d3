import type { Resource, Role } from "@rolegrid/shared/matrix/schema";
import { useMemo, useState } from "react";
import { useMirroredParams } from "~/lib/use-mirrored-params";
import type { GridRow } from "./rows";

/** Row 0 holds the roles' headers, and column 0 the resources' labels. */
export interface Position {
  row: number;
  column: number;
}

interface Box {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** A place in the grid by name, so that it holds while rows and roles come and go. */
export type Spot = { resource?: string; group?: string; role?: string; corner?: string };

export interface Selection {
  /** The cell that the side panel explains and that keys act from. */
  active?: Position;
  /** The far corner of a range. */
  extent?: Position;
  box?: Box;
  resources: Resource[];
  roles: Role[];
  select(position: Position): void;
  selectSpot(spot: Spot): void;
  extendTo(position: Position): void;
}

function positionOf(spot: Spot, rows: readonly GridRow[], roles: readonly Role[]): Position | undefined {
  if (Object.values(spot).every((value) => value === undefined)) return undefined;
  const row = rows.findIndex((candidate) => {
    if (candidate.type === "header") return spot.resource === undefined && spot.group === undefined;
    return candidate.type === "group" ? candidate.title === spot.group : candidate.resource.key === spot.resource;
  });
  const column = roles.findIndex(({ key }) => key === spot.role) + 1;
  return row < 0 || (column === 0 && spot.role !== undefined) ? undefined : { row, column };
}

function spotAt({ row, column }: Position, rows: readonly GridRow[], roles: readonly Role[]): Spot {
  const [found, role] = [rows[row], roles[column - 1]?.key];
  if (found?.type === "resource") return { resource: found.resource.key, role };
  if (found?.type === "group") return { group: found.title, role };
  return role === undefined ? { corner: "1" } : { role };
}

/** A header stands for its whole column, a label for its whole row, and a group's row for the group. */
function boxOf(active: Position, extent: Position, rows: readonly GridRow[], roleCount: number): Box {
  const span = (from: number, to: number, last: number): [number, number] =>
    from === 0 ? [0, last] : [Math.max(1, Math.min(from, to)), Math.max(from, to)];
  const [top, bottom] = span(active.row, extent.row, rows.length - 1);
  const [left, right] = span(active.column, extent.column, roleCount);
  const first = rows[top];
  const groupRows = top === bottom && first?.type === "group" && !first.isCollapsed ? first.resources.length : 0;
  return { top, bottom: bottom + groupRows, left, right };
}

/** What cannot be seen is not changed: a collapsed group counts only when it alone is selected. */
function resourcesIn({ top, bottom }: Box, rows: readonly GridRow[]): Resource[] {
  const first = rows[top];
  if (top === bottom && first?.type === "group") return first.resources;
  return rows.slice(top, bottom + 1).flatMap((row) => (row.type === "resource" ? row.resource : []));
}

export function useSelection(rows: readonly GridRow[], roles: readonly Role[]): Selection {
  const [anchor, setAnchor] = useMirroredParams("resource", "group", "role", "corner");
  const anchorId = JSON.stringify(anchor);
  const [range, setRange] = useState<{ anchorId: string; to: Spot }>();

  const selected = useMemo(() => {
    const active = positionOf(JSON.parse(anchorId), rows, roles);
    if (!active) return { resources: [], roles: [] };
    const extent = (range?.anchorId === anchorId && positionOf(range.to, rows, roles)) || active;
    const box = boxOf(active, extent, rows, roles.length);
    return {
      active,
      extent,
      box,
      resources: resourcesIn(box, rows),
      roles: roles.slice(Math.max(0, box.left - 1), box.right),
    };
  }, [anchorId, range, rows, roles]);

  function selectSpot(spot: Spot): void {
    setAnchor(spot);
    setRange(undefined);
  }
  return {
    ...selected,
    selectSpot,
    select: (position) => selectSpot(spotAt(position, rows, roles)),
    extendTo: (position) => setRange({ anchorId, to: spotAt(position, rows, roles) }),
  };
}
