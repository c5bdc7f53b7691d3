import { addObjectRows } from "@rolegrid/shared/edits/arrange";
import { addItem, type Edit } from "@rolegrid/shared/edits/edit";
import type { Kind } from "@rolegrid/shared/matrix/schema";
import { capitalise } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";
import { Checkbox, TextField } from "~/ui/field";
import { useNameAndKey } from "~/ui/key-fields";
import { GROUP_LIST_ID, GroupNames, hasPath, KindField, MethodField, PATH_HINT } from "./resource-fields";
import { ScopeField } from "./scope-field";

interface Props {
  initialKind: Kind;
  initialScope?: string;
  onAdded(key: string): void;
  onClose(): void;
}

const inScope = (edit: Edit, scope: string): Edit =>
  edit.type === "add" && edit.list === "resources" ? addItem("resources", { ...edit.item, scope }) : edit;

export function AddResourceDialog({ initialKind, initialScope = "", onAdded, onClose }: Props): ReactNode {
  const { draftStore } = useWorkspace();
  const nameAndKey = useNameAndKey();
  const [isObject, setObject] = useState(false);
  const [kind, setKind] = useState(initialKind);
  const [group, setGroup] = useState("");
  const [scope, setScope] = useState(initialScope);
  const [path, setPath] = useState("");
  const [method, setMethod] = useState("GET");

  function add(): void {
    const { key, name } = nameAndKey.read();
    const address = hasPath(kind) && { path: path.trim(), method: kind === "api" ? method : undefined };
    const single = addItem("resources", { key, name, kind, group: group.trim() || undefined, ...address, cells: {} });
    const added = isObject ? addObjectRows({ key, name }, group.trim() || capitalise(name)) : [single];
    draftStore.edit(scope ? added.map((edit) => inScope(edit, scope)) : added);
    onAdded(isObject ? `${key}:create` : key);
  }
  return (
    <FormDialog
      title="Add a resource"
      submitLabel={isObject ? "Add 4 resources" : "Add resource"}
      onSubmit={add}
      onClose={onClose}
    >
      {nameAndKey.fields}
      <Checkbox checked={isObject} onChange={({ target }) => setObject(target.checked)}>
        Add create, read, update and delete for this object
        {isObject && (
          <code className="block text-muted">{nameAndKey.key || "key"}:create, :read, :update, :delete</code>
        )}
      </Checkbox>
      <TextField
        label="Group"
        list={GROUP_LIST_ID}
        placeholder="Optional"
        value={group}
        onChange={({ target }) => setGroup(target.value)}
      />
      <GroupNames />
      <ScopeField value={scope} onChange={setScope} />
      {!isObject && <KindField value={kind} onChange={setKind} />}
      {!isObject && kind === "api" && <MethodField value={method} onChange={setMethod} />}
      {!isObject && hasPath(kind) && (
        <TextField
          label="Path"
          required
          placeholder="/worlds/[id]"
          hint={PATH_HINT}
          value={path}
          onChange={({ target }) => setPath(target.value)}
        />
      )}
    </FormDialog>
  );
}
