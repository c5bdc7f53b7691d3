import { headingOf, moveGroup, moveResource, regroup } from "@rolegrid/shared/edits/arrange";
import { type Edit, type Fields, updateItem } from "@rolegrid/shared/edits/edit";
import { removeResources } from "@rolegrid/shared/edits/remove";
import { kindOf, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { count } from "@rolegrid/shared/text/words";
import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { toast } from "~/lib/toasts";
import { Button, ButtonLink, IconButton } from "~/ui/button";
import { SavingField } from "~/ui/field";
import { RiskField } from "~/ui/risk-field";
import { AccessControl } from "./access-control";
import type { GridModel } from "./model";
import { PanelTitle } from "./panel-title";
import { GROUP_LIST_ID, GroupNames, hasPath, KindField, MethodField, PATH_HINT } from "./resource-fields";
import type { GroupRow } from "./rows";
import { RowsScopeField } from "./scope-field";

function Editable({ children }: { children: ReactNode }): ReactNode {
  return (
    <fieldset disabled={!useWorkspace().canEdit} className="flex min-w-0 flex-col gap-3">
      {children}
    </fieldset>
  );
}

/** Moves and deletes the selected rows. */
function RowButtons({ model, move }: { model: GridModel; move?(step: 1 | -1): Edit[] }): ReactNode {
  const { matrix, edit } = useWorkspace();
  const { resources } = model.selection;
  const what = resources.length === 1 && resources[0] ? nameOf(resources[0]) : count(resources.length, "resource");
  function remove(): void {
    if (
      edit(
        removeResources(
          matrix,
          resources.map(({ key }) => key),
        ),
      )
    )
      toast(`Deleted ${what} in the draft. Undo brings it back.`);
    model.focusGrid();
  }
  return (
    <div className="flex flex-wrap gap-2">
      {move && <IconButton tone="plain" icon={ArrowUp} label="Move up" onClick={() => edit(move(-1))} />}
      {move && <IconButton tone="plain" icon={ArrowDown} label="Move down" onClick={() => edit(move(1))} />}
      <Button icon={Trash2} onClick={remove}>
        Delete {resources.length === 1 ? "resource" : what}
      </Button>
    </div>
  );
}

function GroupField({ resources }: { resources: Resource[] }): ReactNode {
  const { matrix, edit } = useWorkspace();
  const common = resources.every(({ group }) => group === resources[0]?.group) ? resources[0]?.group : undefined;
  return (
    <>
      <SavingField
        label="Group"
        list={GROUP_LIST_ID}
        value={common}
        onSave={(group) => edit(regroup(matrix, resources, group))}
      />
      <GroupNames />
    </>
  );
}

export function ResourcePanel({ model, resource }: { model: GridModel; resource: Resource }): ReactNode {
  const { matrix, edit, href } = useWorkspace();
  const update = (fields: Fields<"resources">): boolean => edit([updateItem("resources", resource.key, fields)]);
  const kind = kindOf(resource);
  return (
    <>
      <PanelTitle detail={<code>{resource.key}</code>}>{nameOf(resource)}</PanelTitle>
      <ButtonLink to={href("who-can", { resource: resource.key })}>Who can use it</ButtonLink>
      <Editable>
        <SavingField
          label="Name"
          value={resource.name}
          placeholder={resource.key}
          onSave={(name) => update({ name: name || null })}
        />
        <SavingField
          multiline
          label="Description"
          value={resource.description}
          onSave={(description) => update({ description: description || null })}
        />
        <GroupField resources={[resource]} />
        <RowsScopeField resources={[resource]} />
        <div className="grid grid-cols-2 gap-2">
          <KindField
            value={kind}
            onChange={(chosen) =>
              update({
                kind: chosen,
                ...(!hasPath(chosen) && { path: null }),
                ...(chosen !== "api" && { method: null }),
              })
            }
          />
          <RiskField value={resource.risk} onChange={(risk) => update({ risk })} />
        </div>
        {kind === "api" && (
          <MethodField value={resource.method ?? ""} onChange={(method) => update({ method: method || null })} />
        )}
        {hasPath(kind) && (
          <SavingField
            label="Path"
            hint={PATH_HINT}
            value={resource.path}
            onSave={(path) => update({ path: path || null })}
          />
        )}
        <RowButtons model={model} move={(step) => moveResource(matrix, resource, step)} />
      </Editable>
      <AccessControl model={model} title="Set for every shown role" />
    </>
  );
}

export function GroupPanel({ model, group }: { model: GridModel; group: GroupRow }): ReactNode {
  const { matrix, edit } = useWorkspace();
  function rename(title: string): void {
    const whole = matrix.resources.filter((resource) => headingOf(resource) === group.title);
    if (edit(regroup(matrix, whole, title))) model.selection.selectLocation({ group: title });
  }
  return (
    <>
      <PanelTitle detail={count(group.resources.length, "resource")}>{group.title}</PanelTitle>
      <Editable>
        <SavingField label="Group name" value={group.title} onSave={rename} />
        <RowsScopeField resources={group.resources} />
        <RowButtons model={model} move={(step) => moveGroup(matrix, group.title, step)} />
      </Editable>
      <AccessControl model={model} title="Set the whole group" />
    </>
  );
}

/** The panel for a selection of several whole rows. */
export function RowsPanel({ model }: { model: GridModel }): ReactNode {
  return (
    <Editable>
      <GroupField resources={model.selection.resources} />
      <RowsScopeField resources={model.selection.resources} />
      <RowButtons model={model} />
    </Editable>
  );
}
