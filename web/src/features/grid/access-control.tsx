import { levelOf } from "@rolegrid/shared/access/access";
import { describeCondition } from "@rolegrid/shared/access/sentences";
import { cellOf, findByKey, nameOf, sameCell } from "@rolegrid/shared/matrix/lookup";
import { PRESET_CONDITIONS } from "@rolegrid/shared/matrix/presets";
import type { Cell, Condition } from "@rolegrid/shared/matrix/schema";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Checkbox } from "~/ui/field";
import { PanelSection } from "~/ui/page";
import { Segmented } from "~/ui/segmented";
import type { GridModel } from "./model";
import type { Selection } from "./selection";

const OPTIONS = [
  { value: "allow", label: "Allow" },
  { value: "conditional", label: "If…" },
  { value: "deny", label: "Deny" },
  { value: "inherit", label: "Inherit" },
] as const;

// The other presets need values that only the user knows, such as a time zone.
const { own, invited, shared, public: isPublic, "same-team": sameTeam, "not-myself": notMyself } = PRESET_CONDITIONS;
const READY_PRESETS: Condition[] = [own, invited, shared, sameTeam, isPublic, notMyself];

/** The value that all selected cells share, or "mixed". */
function commonCell({ resources, roles }: Selection): Cell | undefined | "mixed" {
  const first = resources[0] && roles[0] && cellOf(resources[0], roles[0].key);
  return resources.every((resource) => roles.every(({ key }) => sameCell(cellOf(resource, key), first)))
    ? first
    : "mixed";
}

function ConditionChoices({ model, chosenKeys }: { model: GridModel; chosenKeys: readonly string[] }): ReactNode {
  const { matrix, canEdit } = useWorkspace();
  const chosen = chosenKeys.flatMap((key) => findByKey(matrix.conditions, key) ?? []);
  const presets = READY_PRESETS.filter(({ key }) => !findByKey(matrix.conditions, key));
  const choice = (condition: Condition): ReactNode => (
    <Checkbox
      key={condition.key}
      checked={chosenKeys.includes(condition.key)}
      onChange={({ target }) =>
        model.actions.setConditions(
          target.checked ? [...chosen, condition] : chosen.filter(({ key }) => key !== condition.key),
        )
      }
    >
      {nameOf(condition)}
      {chosenKeys.includes(condition.key) && (
        <span className="block text-muted text-xs">{describeCondition(condition)}</span>
      )}
    </Checkbox>
  );
  return (
    <fieldset disabled={!canEdit} className="min-w-0 rounded-lg border px-2.5 pb-2">
      <legend className="px-1 text-muted text-sm">If any of these holds</legend>
      <div className="relative -mx-1 max-h-52 overflow-y-auto px-1">{matrix.conditions.map(choice)}</div>
      {canEdit && presets.length > 0 && (
        <details>
          <summary className="py-0.5 text-muted text-sm">More presets</summary>
          {presets.map(choice)}
        </details>
      )}
    </fieldset>
  );
}

/**
 * Sets the access of every selected cell. `inherited` supplies the conditions to show for a cell without a value of
 * its own.
 */
export function AccessControl({
  model,
  title,
  inherited,
}: {
  model: GridModel;
  title: string;
  inherited?: Cell;
}): ReactNode {
  const { canEdit } = useWorkspace();
  const { selection, actions, rows } = model;
  if (selection.resources.length === 0 || selection.roles.length === 0) return null;
  const cell = commonCell(selection);
  const value = cell === "mixed" ? undefined : cell === undefined ? "inherit" : levelOf(cell);
  const conditions = cell ?? inherited;
  const { top = 0, bottom = 0 } = selection.bounds ?? {};
  const skipsGroups =
    top < bottom && rows.slice(top, bottom + 1).some((row) => row.type === "group" && row.isCollapsed);
  return (
    <PanelSection title={title}>
      <Segmented
        label={title}
        options={OPTIONS}
        value={value}
        onChange={actions.choose}
        disabled={!canEdit}
        className="*:px-1.5"
      />
      {typeof conditions === "object" && <ConditionChoices model={model} chosenKeys={conditions} />}
      {skipsGroups && <p className="text-muted text-sm">Rows in collapsed groups are left alone.</p>}
    </PanelSection>
  );
}
