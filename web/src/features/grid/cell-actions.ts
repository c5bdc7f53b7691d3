import type { Access } from "@rolegrid/shared/access/access";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { addItem, type Edit, setCell } from "@rolegrid/shared/edits/edit";
import { setAccess } from "@rolegrid/shared/edits/set-access";
import { cellOf, findByKey, sameCell } from "@rolegrid/shared/matrix/lookup";
import { PRESET_CONDITIONS } from "@rolegrid/shared/matrix/presets";
import type { Cell, Condition, Matrix, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { useRef } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import type { Selection } from "./selection";

export type AccessChoice = "allow" | "conditional" | "deny" | "inherit";

export interface CellActions {
  /** Denied → allowed → conditional → denied. */
  cycle(resource: Resource, role: Role): void;
  /** Sets every selected cell. */
  choose(choice: AccessChoice): void;
  /** Sets the conditions of every selected cell. An empty list denies access. */
  setConditions(conditions: readonly Condition[]): void;
}

function addMissing(matrix: Matrix, conditions: readonly Condition[]): Edit[] {
  return conditions
    .filter(({ key }) => !findByKey(matrix.conditions, key))
    .map((condition) => addItem("conditions", condition));
}

const keysOf = (conditions: readonly Condition[]): string[] => conditions.map(({ key }) => key).sort();

export function useCellActions({ resources, roles }: Selection): CellActions {
  const { draftStore, edit } = useWorkspace();
  const lastUsed = useRef<readonly string[]>([]);

  /**
   * The conditions for a cell that becomes conditional: the last ones used, else the matrix's "Own" or another of its
   * conditions, else the "Own" preset.
   */
  function defaultConditions({ conditions }: Matrix): Condition[] {
    const last = lastUsed.current.flatMap((key) => findByKey(conditions, key) ?? []);
    const own = findByKey(conditions, PRESET_CONDITIONS.own.key);
    return last.length > 0
      ? last
      : [own ?? conditions.find(({ when }) => when) ?? conditions[0] ?? PRESET_CONDITIONS.own];
  }

  function setSelected(cell: Cell | null, first: Edit[] = []): void {
    // Read the rows from the store: the rendered ones are stale if this follows another edit in the same frame.
    const rows = resources.flatMap(({ key }) => findByKey(draftStore.state.matrix.resources, key) ?? []);
    const edits = rows.flatMap((resource) =>
      roles.flatMap(({ key }) =>
        sameCell(cellOf(resource, key), cell ?? undefined) ? [] : setCell(resource.key, key, cell),
      ),
    );
    if (edits.length > 0) edit([...first, ...edits]);
  }

  function setConditions(conditions: readonly Condition[]): void {
    if (conditions.length > 0) lastUsed.current = keysOf(conditions);
    setSelected(conditions.length > 0 ? keysOf(conditions) : "deny", addMissing(draftStore.state.matrix, conditions));
  }

  return {
    setConditions,
    choose(choice) {
      if (choice === "conditional") setConditions(defaultConditions(draftStore.state.matrix));
      else setSelected(choice === "inherit" ? null : choice);
    },
    cycle({ key: resource }, { key: role }) {
      const { matrix } = draftStore.state;
      const row = findByKey(matrix.resources, resource);
      const current = row ? resolverOf(matrix).accessOf([role], row) : "deny";
      const conditions = current === "allow" ? defaultConditions(matrix) : [];
      const access: Access = current === "deny" ? "allow" : current === "allow" ? keysOf(conditions) : "deny";
      edit([...addMissing(matrix, conditions), ...setAccess(matrix, [{ resource, role, access }])]);
    },
  };
}
