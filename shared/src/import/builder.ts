import { ensure } from "../collections";
import { InputError, type Warning } from "../input-error";
import { freeKey, KEY_REMEDY, keyFault, slugOf } from "../matrix/key";
import { enforceLimit } from "../matrix/limits";
import { sameCell } from "../matrix/lookup";
import { parseMatrix } from "../matrix/parse";
import { PRESET_CONDITIONS } from "../matrix/presets";
import { type Cell, type Condition, emptyMatrix, type Matrix, type Resource, type Role } from "../matrix/schema";
import { capitalise, quote } from "../text/words";
import type { Mark } from "./marks";
import type { TableCell } from "./table";

export type NewResource = Omit<Resource, "cells">;

/** What both statements about a cell allow. */
function lesser(a: Cell, b: Cell): Cell {
  if (a === "allow" || b === "allow") return a === "allow" ? b : a;
  const common = a === "deny" || b === "deny" ? [] : a.filter((key) => b.includes(key));
  return common.length > 0 ? common : "deny";
}

function checkedKey(key: string, line: number): string {
  const fault = keyFault(key);
  if (fault)
    throw new InputError({ place: `line ${line}`, message: `The label ${quote(key)} ${fault}.`, remedy: KEY_REMEDY });
  return key;
}

/** Collects what the tables state into a matrix. */
export class MatrixBuilder {
  private readonly roles = new Map<string, Role>();
  private readonly resources = new Map<string, { fields: NewResource; cells: Map<string, Cell> }>();
  private readonly conditions = new Map<string, Condition>();
  private readonly undecided = new Set<string>();

  constructor(readonly warnings: Warning[]) {}

  role({ text, key = text }: TableCell, line: number): string {
    return ensure(this.roles, key, () => {
      enforceLimit("roles", this.roles.size + 1);
      return { key: checkedKey(key, line), name: text === key ? undefined : text };
    }).key;
  }

  resource(fields: NewResource, line: number): void {
    ensure(this.resources, fields.key, () => {
      enforceLimit("resources", this.resources.size + 1);
      return { fields: { ...fields, key: checkedKey(fields.key, line) }, cells: new Map() };
    });
  }

  set(resource: string, role: string, mark: Mark, line: number): void {
    const cells = this.resources.get(resource)?.cells;
    const [known, cell] = [cells?.get(role), this.cellFor(mark, line)];
    if (known && !sameCell(known, cell)) {
      this.warnings.push({
        place: `line ${line}`,
        message: `${quote(role)} and ${quote(resource)} are given twice, differently. The lesser access was taken.`,
      });
    }
    cells?.set(role, known ? lesser(known, cell) : cell);
  }

  finish(name: string): Matrix {
    return parseMatrix({
      ...emptyMatrix(name),
      roles: [...this.roles.values()],
      conditions: [...this.conditions.values()],
      // Nothing is inherited in a table, so a denial needs no cell.
      resources: [...this.resources.values()].map(({ fields, cells }) => ({
        ...fields,
        cells: Object.fromEntries([...cells].filter(([, cell]) => cell !== "deny")),
      })),
    });
  }

  private cellFor(mark: Mark, line: number): Cell {
    if (mark.type === "undecided" && !this.undecided.has(mark.text)) {
      this.undecided.add(mark.text);
      this.warnings.push({
        place: `line ${line}`,
        message: `${quote(mark.text)} says neither yes nor no, so it gives no access, here and wherever it recurs.`,
      });
    }
    if (mark.type !== "conditional") return mark.type === "yes" ? "allow" : "deny";
    const presets = Object.values(PRESET_CONDITIONS).filter(({ key }) => mark.presets.includes(key));
    if (presets.length > 0)
      return presets.map((preset) => ensure(this.conditions, `preset ${preset.key}`, () => preset).key);
    const condition = ensure(this.conditions, `text ${mark.text}`, () => {
      enforceLimit("conditions", this.conditions.size + 1);
      const isTaken = (key: string): boolean =>
        Object.hasOwn(PRESET_CONDITIONS, key) || [...this.conditions.values()].some((other) => other.key === key);
      const key = freeKey(slugOf(mark.text) || "conditional", isTaken);
      const what = mark.text ? `The text ${quote(mark.text)}` : "A lock that names no condition";
      this.warnings.push({
        place: `line ${line}`,
        message: `${what} became the condition ${quote(key)}, here and wherever it recurs. The application decides it; until it says yes, access is denied.`,
      });
      return { key, name: capitalise(mark.text) || "Conditional" };
    });
    return [condition.key];
  }
}
