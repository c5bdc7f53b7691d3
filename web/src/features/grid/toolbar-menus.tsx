import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import { RISKS } from "@rolegrid/shared/matrix/schema";
import clsx from "clsx";
import { ChevronDown, ListFilter, Pin } from "lucide-react";
import { memo, type ReactNode } from "react";
import { GLOBAL_SCOPE, scopesInOrder } from "~/entities/scopes/scope-order";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Button, IconButton } from "~/ui/button";
import { ChecklistFilter } from "~/ui/checklist-filter";
import { Checkbox, SelectField } from "~/ui/field";
import { Popover } from "~/ui/menu";
import { type GridView, toggled } from "./view";

const IN_USE = "border-accent! bg-accent-soft! text-accent";

function FilterMenu({ view: { filter, showsUnused, change } }: { view: GridView }): ReactNode {
  const { matrix } = useWorkspace();
  const scopes = scopesInOrder(matrix).map((scope) => [scope.key, nameOf(scope)]);
  const inUse = [filter.risk, filter.access, filter.condition, filter.scope, showsUnused].filter(Boolean).length;
  const select = (
    name: "risk" | "access" | "condition" | "scope",
    label: string,
    options: string[][],
    hint?: string,
  ): ReactNode => (
    <SelectField
      label={label}
      hint={hint}
      value={filter[name] ?? ""}
      onChange={({ target }) => change({ [name]: target.value })}
    >
      <option value="">Any</option>
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </SelectField>
  );
  const levels = Object.entries({ allow: "Allowed", conditional: "Conditional", deny: "Denied" });
  return (
    <Popover
      label="More filters"
      trigger={
        <Button icon={ListFilter} className={clsx("max-xl:[&>svg]:hidden", inUse > 0 && IN_USE)}>
          Filters{inUse > 0 && ` · ${inUse}`}
        </Button>
      }
    >
      {(scopes.length > 0 || filter.scope) && select("scope", "Scope", [[GLOBAL_SCOPE, "Global"], ...scopes])}
      {select(
        "risk",
        "Risk",
        RISKS.map((risk) => [risk, risk]),
      )}
      {select("access", "Access", levels, "Rows in which one of the shown roles has it.")}
      {select(
        "condition",
        "Condition",
        matrix.conditions.map((condition) => [condition.key, nameOf(condition)]),
      )}
      <Checkbox checked={showsUnused} onChange={({ target }) => change({ unused: target.checked ? 1 : undefined })}>
        Mark grants that nobody used
      </Checkbox>
    </Popover>
  );
}

function RolesMenu({ view: { chosenRoles, pinnedRoles, roleMoves, filter, change } }: { view: GridView }): ReactNode {
  const { roles } = useWorkspace().matrix;
  const isNarrowed = chosenRoles.length > 0 || filter.differencesOnly;
  return (
    <Popover
      label="Choose roles"
      trigger={
        <Button className={isNarrowed ? IN_USE : undefined}>
          Roles{chosenRoles.length > 0 && ` · ${chosenRoles.length}`}
          {filter.differencesOnly && " · differences"} <ChevronDown size={14} aria-hidden />
        </Button>
      }
    >
      <p className="text-muted text-sm">Tick roles to show only those. To reorder them, select a role's header.</p>
      <ChecklistFilter
        noun="roles"
        items={roles}
        chosen={chosenRoles}
        onChange={(show) => change({ show })}
        controlsFor={(key) => (
          <IconButton
            icon={Pin}
            label={`Pin ${nameIn(roles, key)}`}
            aria-pressed={pinnedRoles.includes(key)}
            onClick={() => change({ pin: toggled(pinnedRoles, key) })}
          />
        )}
      />
      <div className="flex items-center justify-between border-t pt-3 pl-1">
        <Checkbox
          checked={filter.differencesOnly}
          onChange={({ target }) => change({ differences: target.checked ? 1 : undefined })}
        >
          Differences only
        </Checkbox>
        <Button
          disabled={!isNarrowed && pinnedRoles.length + roleMoves.length === 0}
          onClick={() => change({ show: [], pin: [], move: [], differences: [] })}
        >
          Reset
        </Button>
      </div>
    </Popover>
  );
}

export const ToolbarMenus = memo(
  ({ view }: { view: GridView }): ReactNode => (
    <>
      <FilterMenu view={view} />
      <RolesMenu view={view} />
    </>
  ),
);
