import { PRESET_CONDITIONS } from "@rolegrid/shared/matrix/presets";
import { count } from "@rolegrid/shared/text/words";
import { Keyboard, TriangleAlert } from "lucide-react";
import { memo, type ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { AccessMark } from "~/ui/access-mark";
import { Button } from "~/ui/button";
import { PanelSection } from "~/ui/page";
import { AccessControl } from "./access-control";
import { CellPanel } from "./cell-panel";
import type { GridModel } from "./model";
import { PanelTitle } from "./panel-title";
import { GroupPanel, ResourcePanel, RowsPanel } from "./resource-panel";
import { RolePanel } from "./role-panel";

const LEGEND_DEFINITIONS = { roles: [], conditions: [PRESET_CONDITIONS.own] };
const LEGEND = [
  { access: "allow", meaning: "allowed, set here" },
  { access: "allow", bare: true, meaning: "allowed, inherited" },
  { access: ["own"], meaning: "conditional" },
  { access: "deny", meaning: "denied here" },
  { access: "deny", bare: true, meaning: "no access" },
] as const;

const Legend = memo((): ReactNode => {
  return (
    <PanelSection title="Legend">
      {LEGEND.map(({ meaning, ...mark }) => (
        <p key={meaning} className="flex items-center gap-2.5">
          <AccessMark matrix={LEGEND_DEFINITIONS} {...mark} /> {meaning}
        </p>
      ))}
      <p className="flex items-center gap-2.5">
        <span className="grid-cell is-changed h-6! w-16 [--cell-background:var(--color-surface)]" /> changed in the
        draft
      </p>
      <p className="flex items-center gap-2.5">
        <TriangleAlert size={14} aria-hidden className="w-16 fill-deny-soft text-deny" /> breaks a rule
      </p>
    </PanelSection>
  );
});

function SelectionPanel({ model }: { model: GridModel }): ReactNode {
  const { canEdit } = useWorkspace();
  const { active, extent, bounds, resources, roles } = model.selection;
  if (!active || !extent || !bounds) {
    return (
      <p className="text-muted">
        {canEdit && "Click a mark to change it. "}Select a cell to see why it is so, and whom it affects.
      </p>
    );
  }
  const [row, role] = [model.rows[active.row], model.columns.roles[active.column - 1]];
  const [oneRow, oneColumn] = [active.row === extent.row, active.column === extent.column];
  if (row?.type === "resource" && role && oneRow && oneColumn)
    return <CellPanel model={model} resource={row.resource} role={role} />;
  if (row?.type === "resource" && !role && oneRow)
    return <ResourcePanel key={row.resource.key} model={model} resource={row.resource} />;
  if (row?.type === "group" && !role && oneRow) return <GroupPanel key={row.title} model={model} group={row} />;
  if (row?.type === "header" && role && oneColumn) return <RolePanel key={role.key} model={model} role={role} />;
  return (
    <>
      <PanelTitle detail={`${count(resources.length, "resource")} × ${count(roles.length, "role")}`}>
        {count(resources.length * roles.length, "cell")}
      </PanelTitle>
      <AccessControl model={model} title="Set all of them" />
      {!role && resources.length > 0 && <RowsPanel model={model} />}
    </>
  );
}

export function SidePanel({ model, onShowKeys }: { model: GridModel; onShowKeys(): void }): ReactNode {
  return (
    <aside
      ref={model.panelRef}
      aria-label="Selection"
      onKeyDown={({ key, target, currentTarget }) => {
        // Ignore Escape from dialogs, which bubbles through portals. The timeout lets a field discard its text before
        // it loses focus.
        if (key === "Escape" && target instanceof Node && currentTarget.contains(target)) setTimeout(model.focusGrid);
      }}
      className="relative flex w-62 shrink-0 flex-col gap-5 overflow-y-auto border-l p-4 max-md:hidden xl:w-72"
    >
      <SelectionPanel model={model} />
      <Legend />
      <Button tone="quiet" icon={Keyboard} className="-ml-2.5 self-start" onClick={onShowKeys}>
        Shortcuts <kbd>?</kbd>
      </Button>
    </aside>
  );
}
