import type { Access } from "../access/access";
import { heldRole, hierarchyOf, reachedFrom } from "../access/hierarchy";
import { unique } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import type { RoleSet } from "../members/member";
import { listAt } from "../members/packed-lists";
import { combinationsOf } from "../members/role-combinations";
import { locationsIn, unionOf } from "../members/selection";
import { alignMatrices } from "./aligned-matrices";
import { type Change, gains, loses } from "./change";
import type { Comparison } from "./compare";
import type { Impact, MemberSelection, PackedMemberSelection } from "./impact";

export interface CellImpact {
  before: Access;
  change: Change;
  /** These three count only members who hold the role, or one that inherits the change from it, where it happens. */
  losing: MemberSelection;
  gaining: MemberSelection;
  keeping: MemberSelection;
  keptThrough: string[];
  /** The role loses access, but all of its members keep that access through other roles. */
  isPointless: boolean;
}

/** The role and all that inherit from it, directly or not. */
function withDescendants({ roles }: Matrix, role: string): Set<string> {
  const { positions, children } = hierarchyOf(roles);
  const descendants = reachedFrom([positions.get(role) ?? roles.length], children);
  return new Set([role, ...[...descendants].flatMap((position) => roles[position]?.key ?? [])]);
}

/** The share of a change's impact that comes from one cell. Undefined if that cell's access is unchanged. */
export function impactOfCell(
  { before, after, comparison, impact }: { before: Matrix; after: Matrix; comparison: Comparison; impact: Impact },
  roleSets: readonly RoleSet[],
  { role, resource }: { role: string; resource: string },
): CellImpact | undefined {
  const inRow = comparison.cells.filter((cell) => cell.resource === resource);
  const own = inRow.find((cell) => cell.role === role);
  if (!own) return undefined;
  const family = inRow.length > 1 ? withDescendants(after, role) : new Set([role]);
  const changed = new Set(inRow.map((cell) => cell.role).filter((key) => family.has(key)));

  const { reach } = alignMatrices(before, after).compareRow(resource, findByKey(after.resources, resource));
  const { holdings, holders, locations } = combinationsOf(impact.table, reach);
  const holdsChanged = new Uint8Array(impact.table.sets.length);
  for (const [holding, { key }] of holdings.entries()) {
    if (!changed.has(heldRole(after.roles, key)?.key ?? key)) continue;
    for (const combination of listAt(holders, holding))
      for (const location of listAt(locations, combination)) holdsChanged[location] = 1;
  }

  const concerned = (groups: readonly PackedMemberSelection[]): MemberSelection => {
    const found = groups.flatMap((group) => Array.from(locationsIn(group))).filter((at) => holdsChanged[at]);
    return unionOf([{ roleSets: found.map((at) => impact.table.sets[at] ?? 0) }], roleSets);
  };
  const outcomes = impact.outcomes.filter((outcome) => outcome.resource === resource);
  const kept = impact.kept.filter((group) => group.resource === resource && concerned([group]).size > 0);
  const losing = concerned(loses(own.change) ? outcomes.filter(({ change }) => loses(change)) : []);
  const gaining = concerned(gains(own.change) ? outcomes.filter(({ change }) => gains(change)) : []);
  const keeping = concerned(kept);
  const keptThrough = unique(kept.flatMap(({ through }) => through));
  const isPointless = losing.size === 0 && keeping.size > 0;
  return { before: own.before, change: own.change, losing, gaining, keeping, keptThrough, isPointless };
}
