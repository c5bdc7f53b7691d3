import { ensure } from "../collections";
import type { Problem, Warning } from "../input-error";
import { freeKey, KEY_REMEDY, keyFault, slugOf } from "../matrix/key";
import { enforceLimit } from "../matrix/limits";
import { sameCell } from "../matrix/lookup";
import { parseMatrix } from "../matrix/parse";
import { isPlainPreset } from "../matrix/preset-names";
import { PRESET_CONDITIONS } from "../matrix/presets";
import {
  type Cell,
  type Condition,
  emptyMatrix,
  type Matrix,
  type Resource,
  type Role,
  type Scope,
} from "../matrix/schema";
import { capitalise, quote } from "../text/words";
import type { ConditionalMark, Mark } from "./marks";
import { placeOf, type SourceLocation } from "./table";

export type NewResource = Omit<Resource, "cells">;

/** Returns the access that both cells allow. */
export function intersectCells(a: Cell, b: Cell): Cell {
  if (a === "allow" || b === "allow") return a === "allow" ? b : a;
  const common = a === "deny" || b === "deny" ? [] : a.filter((key) => b.includes(key));
  return common.length > 0 ? common : "deny";
}

/** Collects a file's roles, resources and cells into a matrix. Errors are gathered in `problems`, not thrown. */
export class MatrixBuilder {
  readonly problems: Problem[] = [];
  readonly roles = new Map<string, Role>();
  private readonly resources = new Map<string, { fields: NewResource; cells: Map<string, Cell> }>();
  private readonly conditions = new Map<string, Condition>();
  private readonly keysByText = new Map<string, string[]>();
  private readonly warnedUndecided = new Set<string>();
  private grants = 0;

  constructor(readonly warnings: Warning[]) {}

  role(role: Role, location: SourceLocation): Role {
    return ensure(this.roles, role.key, () => {
      enforceLimit("roles", this.roles.size + 1);
      this.checkKey(role.key, location);
      return { ...role, name: role.name === role.key ? undefined : role.name };
    });
  }

  resource(fields: NewResource, location: SourceLocation): void {
    const { fields: known } = ensure(this.resources, fields.key, () => {
      enforceLimit("resources", this.resources.size + 1);
      this.checkKey(fields.key, location);
      return { fields, cells: new Map() };
    });
    if (known.object === fields.object || known.object === undefined || fields.object === undefined) return;
    this.problems.push({
      place: placeOf(location),
      message: `Actions on ${quote(known.object)} and on ${quote(fields.object)} would share the key ${quote(fields.key)}.`,
      remedy: "Rename one of them.",
    });
  }

  hasResource(key: string): boolean {
    return this.resources.has(key);
  }

  /** If the file sets the same cell twice, the lesser access wins. */
  set(resource: string, role: string, cell: Cell, location: SourceLocation): void {
    const cells = this.resources.get(resource)?.cells;
    const known = cells?.get(role);
    if (known && !sameCell(known, cell)) {
      this.warnings.push({
        place: placeOf(location),
        message: `${quote(role)} and ${quote(resource)} are given twice, differently. The lesser access was taken.`,
      });
    }
    if (!known && cell !== "deny") enforceLimit("cells", ++this.grants);
    cells?.set(role, known ? intersectCells(known, cell) : cell);
  }

  /** Converts a mark to a cell, and creates the conditions that it needs. `column` is only used in warnings. */
  cellFor(mark: Mark, location: SourceLocation, column?: number): Cell {
    if (mark.type === "undecided" && !this.warnedUndecided.has(mark.text)) {
      this.warnedUndecided.add(mark.text);
      this.warnings.push({
        place: placeOf(location, column),
        message: `${mark.text ? quote(mark.text) : "A blank"} says neither yes nor no, so it gives no access, here and wherever it recurs.`,
      });
    }
    if (mark.type !== "conditional") return mark.type === "yes" ? "allow" : "deny";
    return ensure(this.keysByText, JSON.stringify([mark.keys, mark.text]), () =>
      this.conditionsFor(mark, placeOf(location, column)),
    );
  }

  finish(name: string, scopes: readonly Scope[] = [], scopeOf?: ReadonlyMap<string, string>): Matrix {
    // Deny is the default, so a deny cell is stored only where it overrides inheritance or `grantsAll`.
    const isCellNeeded = ([key, cell]: [string, Cell]): boolean =>
      cell !== "deny" || Boolean(this.roles.get(key)?.inherits?.length || this.roles.get(key)?.grantsAll);
    return parseMatrix({
      ...emptyMatrix(name),
      ...(scopes.length > 0 && { scopes }),
      roles: [...this.roles.values()],
      conditions: [...this.conditions.values()],
      resources: [...this.resources.values()].map(({ fields, cells }) => ({
        ...fields,
        ...(scopeOf?.has(fields.key) && { scope: scopeOf.get(fields.key) }),
        cells: Object.fromEntries([...cells].filter(isCellNeeded)),
      })),
    });
  }

  private checkKey(key: string, location: SourceLocation): void {
    const fault = keyFault(key);
    if (fault)
      this.problems.push({
        place: placeOf(location),
        message: `The label ${quote(key)} ${fault}.`,
        remedy: KEY_REMEDY,
      });
  }

  private conditionsFor({ keys, text }: ConditionalMark, place: string): string[] {
    const add = (key: string, name?: string): string =>
      ensure(this.conditions, key, () => {
        enforceLimit("conditions", this.conditions.size + 1);
        const preset = Object.values(PRESET_CONDITIONS).find((known) => known.key === key && isPlainPreset(key));
        if (preset) return preset;
        const cause = text ? `The text ${quote(text)}` : "A mark for conditional access, such as △ or 🔒,";
        this.warnings.push({
          place,
          message: `${cause} became the condition ${quote(key)}, here and wherever it recurs. The application decides it; until it says yes, access is denied.`,
        });
        return { key, name };
      }).key;
    if (keys.length > 0) return [...new Set(keys)].map((key) => add(key));
    const isTaken = (key: string): boolean => Object.hasOwn(PRESET_CONDITIONS, key) || this.conditions.has(key);
    return [add(freeKey(slugOf(text) || "conditional", isTaken), capitalise(text) || "Conditional")];
  }
}
