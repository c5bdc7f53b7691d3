import type { AccessLevel } from "@rolegrid/shared/access/access";
import { KINDS, type Kind, RISKS, type Risk } from "@rolegrid/shared/matrix/schema";
import { useMemo } from "react";
import { type ChangeParams, oneOf, useQueryParams } from "~/lib/use-params";
import { useStableValue } from "~/lib/use-stable-value";

const ACCESS_LEVELS = ["allow", "conditional", "deny"] as const;

export interface GridFilter {
  text: string;
  kind?: Kind;
  risk?: Risk;
  access?: AccessLevel;
  condition?: string;
  /** A scope's key, or `GLOBAL_SCOPE`. */
  scope?: string;
  changedOnly: boolean;
  differencesOnly: boolean;
}

export const NO_FILTER = Object.fromEntries(
  ["kind", "risk", "access", "condition", "scope", "changed", "differences"].map((name) => [name, undefined]),
);

/** The grid's filters and arrangement. They are kept in the URL, and are not part of the matrix. */
export interface GridView {
  filter: GridFilter;
  /** The keys of the roles to show. If it is empty, all roles are shown. */
  chosenRoles: string[];
  pinnedRoles: string[];
  /**
   * Column moves as `position:key`, applied in order. A full column order would make the URL too long with thousands
   * of roles.
   */
  roleMoves: string[];
  collapsed: string[];
  showsUnused: boolean;
  change: ChangeParams;
}

export function useView(text: string): GridView {
  const [params, change] = useQueryParams();
  const kind = oneOf(KINDS, params.get("kind"));
  const risk = oneOf(RISKS, params.get("risk"));
  const access = oneOf(ACCESS_LEVELS, params.get("access"));
  const condition = params.get("condition") ?? undefined;
  const scope = params.get("scope") ?? undefined;
  const [changedOnly, differencesOnly] = [params.has("changed"), params.has("differences")];
  const filter = useMemo(
    () => ({ text, kind, risk, access, condition, scope, changedOnly, differencesOnly }),
    [text, kind, risk, access, condition, scope, changedOnly, differencesOnly],
  );
  const [chosenRoles, pinnedRoles] = [useStableValue(params.getAll("show")), useStableValue(params.getAll("pin"))];
  const [roleMoves, collapsed] = [useStableValue(params.getAll("move")), useStableValue(params.getAll("collapsed"))];
  const showsUnused = params.has("unused");
  return useMemo(
    () => ({ filter, chosenRoles, pinnedRoles, roleMoves, collapsed, showsUnused, change }),
    [filter, chosenRoles, pinnedRoles, roleMoves, collapsed, showsUnused, change],
  );
}

export function toggled(list: readonly string[], entry: string): string[] {
  return list.includes(entry) ? list.filter((other) => other !== entry) : [...list, entry];
}

const parseMove = (move: string): [position: number, key: string] => [
  Number.parseInt(move, 10) || 0,
  move.slice(move.indexOf(":") + 1),
];

export function orderRoles(keys: readonly string[], moves: readonly string[]): string[] {
  const order = [...keys];
  for (const [position, key] of moves.map(parseMove)) {
    if (order.includes(key)) order.splice(position, 0, ...order.splice(order.indexOf(key), 1));
  }
  return order;
}

/** Returns `moves` with one more, which puts the role at its neighbour's position. */
export function movesToSwap(
  keys: readonly string[],
  moves: readonly string[],
  key: string,
  neighbour: string,
): string[] {
  const position = orderRoles(keys, moves).indexOf(neighbour);
  const earlier = parseMove(moves.at(-1) ?? "")[1] === key ? moves.slice(0, -1) : moves;
  return [...earlier, `${position}:${key}`];
}
