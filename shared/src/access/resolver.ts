import { findByKey } from "../matrix/lookup";
import type { Cell, Condition, Definitions, Matrix, Resource, Role } from "../matrix/schema";
import { memoize } from "../memoize";
import type { Access } from "./access";
import { AccessCodes, ALLOW, CODE_SPAN, DENY } from "./access-codes";
import { type Hierarchy, hierarchyOf } from "./hierarchy";

/** One resource's access codes, by role position. An extra last entry is always DENY, and is used for unknown roles. */
export type Row = Uint32Array;

const UNSET = CODE_SPAN;
const MAX_CACHED_CELLS = 2_000_000;

/**
 * Computes effective access, one resource at a time. It depends only on roles and conditions, so it is reused across
 * cell edits.
 */
export class Resolver {
  readonly hierarchy: Hierarchy;
  private readonly conditionCodes: Map<string, number>;
  /**
   * The positions of the roles that inherit, parents first. `parents` is their parent lists joined, and `parentsEnd` is
   * where each ends.
   */
  private readonly inheritingRoles: Uint32Array;
  private readonly parents: Uint32Array;
  private readonly parentsEnd: Uint32Array;
  private readonly blankRow: Row;
  private readonly cachedRows = new Map<Resource, Row>();

  constructor(
    readonly roles: readonly Role[],
    conditions: readonly Condition[],
    readonly codes = new AccessCodes(),
  ) {
    this.hierarchy = hierarchyOf(roles);
    this.conditionCodes = new Map(conditions.map((condition) => [condition.key, codes.ofCondition(condition)]));
    const parentsOf = (position: number): readonly number[] => this.hierarchy.parents[position] ?? [];
    const inheritingRoles = this.hierarchy.order.filter(
      (position) => !roles[position]?.grantsAll && parentsOf(position).length > 0,
    );
    let end = 0;
    this.inheritingRoles = Uint32Array.from(inheritingRoles);
    this.parents = Uint32Array.from(inheritingRoles.flatMap(parentsOf));
    this.parentsEnd = this.inheritingRoles.map((position) => {
      end += parentsOf(position).length;
      return end;
    });
    this.blankRow = this.newRow().map((_, position) => (roles[position]?.grantsAll ? ALLOW : DENY));
    for (const position of inheritingRoles) this.blankRow[position] = UNSET;
  }

  newRow(): Row {
    return new Uint32Array(this.roles.length + 1);
  }

  /**
   * Resolves a resource into a buffer that the caller reuses. Use it to scan a whole matrix. A missing resource is
   * denied.
   */
  fill(row: Row, resource: Resource | undefined): Row {
    if (!resource) return row.fill(DENY);
    row.set(this.blankRow);
    for (const role of Object.keys(resource.cells)) {
      const position = this.hierarchy.positions.get(role);
      if (position !== undefined) row[position] = this.codeOfCell(resource.cells[role] ?? "deny");
    }
    const { inheritingRoles, parentsEnd, parents } = this;
    for (let child = 0, at = 0; child < inheritingRoles.length; child++) {
      const position = inheritingRoles[child] ?? 0;
      const end = parentsEnd[child] ?? 0;
      if (row[position] === UNSET) {
        let code = row[parents[at] ?? 0] ?? DENY;
        while (++at < end) code = this.codes.union(code, row[parents[at] ?? 0] ?? DENY);
        row[position] = code;
      }
      at = end;
    }
    return row;
  }

  /** Resolves a resource through a bounded cache. Use it to query a few resources repeatedly. */
  rowOf(resource: Resource): Row {
    let row = this.cachedRows.get(resource);
    if (!row) {
      if (this.cachedRows.size * this.blankRow.length > MAX_CACHED_CELLS) this.cachedRows.clear();
      row = this.fill(this.newRow(), resource);
      this.cachedRows.set(resource, row);
    }
    return row;
  }

  /** The index in a `Row` for this role key, which may be a replaced or unknown key. */
  positionOf(heldKey: string): number {
    return this.hierarchy.heldPositions.get(heldKey) ?? this.roles.length;
  }

  unionAt(row: Row, positions: readonly number[]): number {
    let code = DENY;
    for (const position of positions) code = this.codes.union(code, row[position] ?? DENY);
    return code;
  }

  accessAt(row: Row, position: number): Access {
    return this.codes.access(row[position] ?? DENY);
  }

  /** What the role would have in this row without a cell of its own. */
  inheritedAt(row: Row, position: number): Access {
    if (this.roles[position]?.grantsAll) return "allow";
    return this.codes.access(this.unionAt(row, this.hierarchy.parents[position] ?? []));
  }

  accessOf(heldKeys: readonly string[], resource: Resource): Access {
    const positions = heldKeys.map((key) => this.positionOf(key));
    return this.codes.access(this.unionAt(this.rowOf(resource), positions));
  }

  codeOfCell(cell: Cell): number {
    if (typeof cell === "string") return cell === "allow" ? ALLOW : DENY;
    let code = DENY;
    for (const key of cell) code = this.codes.union(code, this.conditionCodes.get(key) ?? DENY);
    return code;
  }
}

const resolvers = memoize((roles: readonly Role[]) =>
  memoize((conditions: readonly Condition[]) => new Resolver(roles, conditions)),
);

export function resolverOf(matrix: Definitions): Resolver {
  return resolvers(matrix.roles)(matrix.conditions);
}

/** The access of someone who holds these role keys. Unknown roles add nothing, and an unknown resource is denied. */
export function accessOf(matrix: Matrix, heldKeys: readonly string[], resourceKey: string): Access {
  const resource = findByKey(matrix.resources, resourceKey);
  return resource ? resolverOf(matrix).accessOf(heldKeys, resource) : "deny";
}
