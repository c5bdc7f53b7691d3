import type { Resource, Role } from "@rolegrid/shared/matrix/schema";
import { useMemo, useState } from "react";
import { useMirroredParams } from "~/lib/use-mirrored-params";
import type { GridRow } from "./rows";

/** Row 0 holds the roles' headers, and column 0 the resources' labels. */
export interface Position {
  row: number;
  column: number;
}

interface SelectionBounds {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** Identifies a cell by keys and not by indexes, so that it stays valid when rows and roles are added or filtered. */
export type CellLocation = { resource?: string; group?: string; role?: string; corner?: string };

export interface Selection {
  /** The cell that the side panel explains and that keys act from. */
  active?: Position;
  /** The far corner of a range. */
  extent?: Position;
  bounds?: SelectionBounds;
  resources: Resource[];
  roles: Role[];
  select(position: Position): void;
  selectLocation(location: CellLocation): void;
  extendTo(position: Position): void;
}

function positionOf(location: CellLocation, rows: readonly GridRow[], roles: readonly Role[]): Position | undefined {
  if (Object.values(location).every((value) => value === undefined)) return undefined;
  const row = rows.findIndex((candidate) => {
    if (candidate.type === "header") return location.resource === undefined && location.group === undefined;
    return candidate.type === "group"
      ? candidate.title === location.group
      : candidate.resource.key === location.resource;
  });
  const column = roles.findIndex(({ key }) => key === location.role) + 1;
  return row < 0 || (column === 0 && location.role !== undefined) ? undefined : { row, column };
}

function locationAt({ row, column }: Position, rows: readonly GridRow[], roles: readonly Role[]): CellLocation {
  const [found, role] = [rows[row], roles[column - 1]?.key];
  if (found?.type === "resource") return { resource: found.resource.key, role };
  if (found?.type === "group") return { group: found.title, role };
  return role === undefined ? { corner: "1" } : { role };
}

/**
 * The selected rectangle. A role header selects its column, a resource label its row, and a group row the whole group.
 */
function boundsOf(active: Position, extent: Position, rows: readonly GridRow[], roleCount: number): SelectionBounds {
  const span = (from: number, to: number, last: number): [number, number] =>
    from === 0 ? [0, last] : [Math.max(1, Math.min(from, to)), Math.max(from, to)];
  const [top, bottom] = span(active.row, extent.row, rows.length - 1);
  const [left, right] = span(active.column, extent.column, roleCount);
  const first = rows[top];
  const groupRows = top === bottom && first?.type === "group" && !first.isCollapsed ? first.resources.length : 0;
  return { top, bottom: bottom + groupRows, left, right };
}

/**
 * The rows of a collapsed group count only if that group alone is selected, so that a range never edits hidden rows.
 */
function resourcesIn({ top, bottom }: SelectionBounds, rows: readonly GridRow[]): Resource[] {
  const first = rows[top];
  if (top === bottom && first?.type === "group") return first.resources;
  return rows.slice(top, bottom + 1).flatMap((row) => (row.type === "resource" ? row.resource : []));
}

export function useSelection(rows: readonly GridRow[], roles: readonly Role[]): Selection {
  const [anchor, setAnchor] = useMirroredParams("resource", "group", "role", "corner");
  const anchorId = JSON.stringify(anchor);
  const [range, setRange] = useState<{ anchorId: string; to: CellLocation }>();

  const selected = useMemo(() => {
    const active = positionOf(JSON.parse(anchorId), rows, roles);
    if (!active) return { resources: [], roles: [] };
    const extent = (range?.anchorId === anchorId && positionOf(range.to, rows, roles)) || active;
    const bounds = boundsOf(active, extent, rows, roles.length);
    return {
      active,
      extent,
      bounds,
      resources: resourcesIn(bounds, rows),
      roles: roles.slice(Math.max(0, bounds.left - 1), bounds.right),
    };
  }, [anchorId, range, rows, roles]);

  function selectLocation(location: CellLocation): void {
    setAnchor(location);
    setRange(undefined);
  }
  return {
    ...selected,
    selectLocation,
    select: (position) => selectLocation(locationAt(position, rows, roles)),
    extendTo: (position) => setRange({ anchorId, to: locationAt(position, rows, roles) }),
  };
}
