import { describeCondition } from "@rolegrid/shared/access/sentences";
import { addItem, updateItem } from "@rolegrid/shared/edits/edit";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { PRESET_CONDITIONS } from "@rolegrid/shared/matrix/presets";
import { type Condition, conditionSchema } from "@rolegrid/shared/matrix/schema";
import { validate } from "@rolegrid/shared/matrix/validate";
import type { When } from "@rolegrid/shared/matrix/when";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";
import { Checkbox, TextField } from "~/ui/field";
import { ItemSelect } from "~/ui/item-select";
import { useNameAndKey } from "~/ui/key-fields";
import { Notice } from "~/ui/states";
import { WhenForm } from "./when-form";

const PRESETS: Condition[] = Object.values(PRESET_CONDITIONS);

function TestFields({ when, onChange }: { when: When | undefined; onChange(when: When | undefined): void }): ReactNode {
  return (
    <>
      <Checkbox
        checked={!when}
        onChange={({ target }) => onChange(target.checked ? undefined : PRESET_CONDITIONS.own.when)}
      >
        The application decides
      </Checkbox>
      {when && <WhenForm when={when} onChange={onChange} />}
      <Notice>{describeCondition({ key: "", when })}</Notice>
    </>
  );
}

export function AddConditionDialog({ onAdded, onClose }: { onAdded(key: string): void; onClose(): void }): ReactNode {
  const { draftStore } = useWorkspace();
  const [preset, setPreset] = useState<Condition>();
  const [when, setWhen] = useState<When | undefined>(PRESET_CONDITIONS.own.when);
  const nameAndKey = useNameAndKey(preset?.name);
  function startFrom(key: string): void {
    const chosen = PRESETS.find((candidate) => candidate.key === key);
    setPreset(chosen);
    if (chosen) setWhen(chosen.when);
  }
  function add(): void {
    const condition = validate(conditionSchema, { ...nameAndKey.read(), when });
    draftStore.edit([addItem("conditions", condition)]);
    onAdded(condition.key);
  }
  return (
    <FormDialog wide title="Add a condition" submitLabel="Add condition" onSubmit={add} onClose={onClose}>
      <div className="grid gap-3 sm:grid-cols-3">
        <ItemSelect
          label="Start from"
          none="No preset"
          items={PRESETS}
          value={preset?.key ?? ""}
          onChange={startFrom}
        />
        {nameAndKey.fields}
      </div>
      <TestFields when={when} onChange={setWhen} />
    </FormDialog>
  );
}

export function EditConditionDialog({ condition, onClose }: { condition: Condition; onClose(): void }): ReactNode {
  const { draftStore } = useWorkspace();
  const [name, setName] = useState(nameOf(condition));
  const [when, setWhen] = useState(condition.when);
  const save = (): void =>
    draftStore.edit([updateItem("conditions", condition.key, { name: name.trim() || null, when: when ?? null })]);
  return (
    <FormDialog wide title={`Edit ${nameOf(condition)}`} submitLabel="Save condition" onSubmit={save} onClose={onClose}>
      <TextField label="Name" value={name} onChange={({ target }) => setName(target.value)} />
      <TestFields when={when} onChange={setWhen} />
    </FormDialog>
  );
}
