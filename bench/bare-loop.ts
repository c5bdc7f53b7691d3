// A minimal, independent count of who loses access. Benchmarks use it as a baseline and to check the engine's answers.
import type { Matrix } from "../shared/src/matrix/schema";
import type { Member } from "../shared/src/members/member";

/** An access is a byte: a bit for each condition, and every bit for allow. */
const ALLOW = 255;

const positionsOf = (keys: string[]): Map<string, number> => new Map([...new Set(keys)].map((key, at) => [key, at]));

/** Numbers the roles, resources and conditions of both sides beforehand, which is not counted in the peer's time. */
export class BareLoop {
  private readonly roles: Map<string, number>;
  private readonly rows: Map<string, number>;
  private readonly conditions: Map<string, number>;
  private readonly held: Uint16Array[];

  constructor(sides: Matrix[], members: readonly Member[]) {
    this.roles = positionsOf(sides.flatMap(({ roles }) => roles.map(({ key }) => key)));
    this.rows = positionsOf(sides.flatMap(({ resources }) => resources.map(({ key }) => key)));
    this.conditions = positionsOf(
      sides.flatMap(({ conditions }) => conditions.map(({ key, when }) => JSON.stringify([key, when]))),
    );
    if (this.conditions.size > 7 || sides.some(({ roles }) => roles.some(({ replaces }) => replaces?.length)))
      throw new Error("The bare loop knows at most 7 conditions, and no replaced roles.");
    this.held = members.map(({ roles }) => Uint16Array.from(roles.flatMap((key) => this.roles.get(key) ?? [])));
  }

  /** The roles that can have access without a cell, parents first. */
  private inheritingRolesOf({ roles }: Matrix): { role: number; floor: number; parents: number[] }[] {
    const byKey = new Map(roles.map((role) => [role.key, role]));
    const ordered = new Set<Matrix["roles"][number]>();
    function visit(key: string): void {
      const role = byKey.get(key);
      if (!role || ordered.has(role)) return;
      role.inherits?.forEach(visit);
      ordered.add(role);
    }
    for (const { key } of roles) visit(key);
    return [...ordered]
      .filter(({ grantsAll, inherits }) => grantsAll || inherits?.length)
      .map(({ key, grantsAll, inherits = [] }) => ({
        role: this.roles.get(key) ?? 0,
        floor: grantsAll ? ALLOW : 0,
        parents: inherits.map((parent) => this.roles.get(parent) ?? 0),
      }));
  }

  tableOf(matrix: Matrix): Uint8Array {
    const { roles, rows } = this;
    const table = new Uint8Array(rows.size * roles.size);
    const inheritingRoles = this.inheritingRolesOf(matrix);
    const bits = new Map(
      matrix.conditions.map(({ key, when }) => [key, 1 << (this.conditions.get(JSON.stringify([key, when])) ?? 0)]),
    );
    const setInRow = new Int32Array(roles.size).fill(-1);
    for (const { key: resource, cells } of matrix.resources) {
      const start = (rows.get(resource) ?? 0) * roles.size;
      for (const key in cells) {
        const role = roles.get(key) ?? 0;
        const cell = cells[key] ?? "deny";
        table[start + role] =
          typeof cell === "string"
            ? Number(cell === "allow") * ALLOW
            : cell.reduce((all, one) => all | (bits.get(one) ?? 0), 0);
        setInRow[role] = start;
      }
      for (const { role, floor, parents } of inheritingRoles) {
        if (setInRow[role] === start) continue;
        let access = floor;
        for (const parent of parents) access |= table[start + parent] ?? 0;
        table[start + role] = access;
      }
    }
    return table;
  }

  /** It looks only at rows in which a role loses, and stops at a member's first loss. */
  countLosing(old: Uint8Array, current: Uint8Array): number {
    const width = this.roles.size;
    const lostRows = Array.from({ length: width }, (): number[] => []);
    for (let cell = 0; cell < old.length; cell++)
      if ((old[cell] ?? 0) & ~(current[cell] ?? 0)) lostRows[cell % width]?.push(cell - (cell % width));
    let losing = 0;
    everyone: for (const roles of this.held) {
      for (let mine = 0; mine < roles.length; mine++) {
        for (const start of lostRows[roles[mine] ?? 0] ?? []) {
          let has = 0;
          for (let at = 0; at < roles.length; at++) has |= current[start + (roles[at] ?? 0)] ?? 0;
          if (((old[start + (roles[mine] ?? 0)] ?? 0) & ~has) === 0) continue;
          losing++;
          continue everyone;
        }
      }
    }
    return losing;
  }

  /** What `diff --summary` should answer. */
  summary(before: Matrix, after: Matrix): Record<"cellsChanged" | "membersLosing" | "membersGaining", number> {
    const [old, current] = [this.tableOf(before), this.tableOf(after)];
    return {
      cellsChanged: old.reduce((changed, access, cell) => changed + Number(access !== current[cell]), 0),
      membersLosing: this.countLosing(old, current),
      membersGaining: this.countLosing(current, old),
    };
  }
}
