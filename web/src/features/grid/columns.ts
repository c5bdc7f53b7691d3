import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { useMemo, useState } from "react";
import { type GridView, orderRoles } from "./view";

export interface Columns {
  /** The visible roles, from left to right. */
  roles: Role[];
  widths: number[];
  pinnedCount: number;
  labelWidth: number;
  /** Resizes the first column, which holds the resource names. */
  setLabelWidth(width: number): void;
}

/** Words of ten letters or more do not fit the narrowest column. */
const LONG_WORD = /[^\s/.:_-]{10,}/g;

/** Wide enough for the role's name on three lines, or its even share of the free width if that is more. */
function widthOf(role: Role, share: number): number {
  const name = nameOf(role);
  let letters = name.length / 2.2;
  for (const word of name.match(LONG_WORD) ?? []) letters = Math.max(letters, word.length);
  return Math.round(Math.min(220, Math.max(96, Math.min(share, 160), 24 + 7.5 * letters)));
}

const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

export function useColumns(
  allRoles: readonly Role[],
  { chosenRoles, pinnedRoles, roleMoves }: GridView,
  gridWidth: number,
): Columns {
  const { roles, pinnedCount } = useMemo(() => {
    const ordered = orderRoles(
      allRoles.map(({ key }) => key),
      roleMoves,
    ).flatMap((key) => findByKey(allRoles, key) ?? []);
    const chosen = ordered.filter(({ key }) => chosenRoles.includes(key));
    const visible = chosen.length > 0 ? chosen : ordered;
    const pinned = visible.filter(({ key }) => pinnedRoles.includes(key));
    return { roles: [...pinned, ...visible.filter((role) => !pinned.includes(role))], pinnedCount: pinned.length };
  }, [allRoles, chosenRoles, pinnedRoles, roleMoves]);

  // The names get about a third of the width, or less if that lets a few roles fit without scrolling.
  const third = gridWidth * 0.34;
  const defaultLabelWidth = Math.round(
    clamp(roles.length > 6 ? third : Math.min(third, gridWidth - roles.length * 96), 200, 380),
  );
  const [resizedLabelWidth, setResizedLabelWidth] = useState<number>();
  const share = Math.max(96, Math.floor((gridWidth - defaultLabelWidth) / roles.length));
  const widths = useMemo(() => roles.map((role) => widthOf(role, share)), [roles, share]);

  return {
    roles,
    widths,
    pinnedCount,
    labelWidth: resizedLabelWidth ?? defaultLabelWidth,
    setLabelWidth: (width) => setResizedLabelWidth(clamp(Math.round(width), 120, 720)),
  };
}
