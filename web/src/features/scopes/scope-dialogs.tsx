import { updateItem } from "@rolegrid/shared/edits/edit";
import { addScope } from "@rolegrid/shared/edits/scopes";
import { InputError } from "@rolegrid/shared/input-error";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import { type Scope, scopeSchema } from "@rolegrid/shared/matrix/schema";
import { hasScopes, scopeChain } from "@rolegrid/shared/matrix/scopes";
import { count, quote } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { scopesInOrder } from "~/entities/scopes/scope-order";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FormDialog } from "~/ui/dialog";
import { Checkbox, SelectField, TextField } from "~/ui/field";
import { useNameAndKey } from "~/ui/key-fields";
import { Notice } from "~/ui/states";

type Settings = Pick<Scope, "within" | "attr" | "overrides">;

function checkAttribute({ attr = "" }: Settings): void {
  if (attr === "" || scopeSchema.shape.attr.safeParse(attr).success) return;
  throw new InputError({
    place: "Id attribute",
    message: `${quote(attr)} is not an attribute of the record.`,
    remedy: "Write it like record.project.id, or leave it empty.",
  });
}

interface FieldsProps {
  scopeKey: string;
  /** The scopes that this one may be put within. */
  outerScopes: readonly Scope[];
  value: Settings;
  onChange(value: Settings): void;
}

function SettingsFields({ scopeKey, outerScopes, value, onChange }: FieldsProps): ReactNode {
  const { within, attr, overrides } = value;
  return (
    <>
      {outerScopes.length > 0 && (
        <SelectField
          label="Within"
          hint="Roles held in the outer scope also apply in this one."
          value={within ?? ""}
          onChange={({ target }) => onChange(target.value ? { ...value, within: target.value } : { attr })}
        >
          <option value="">No other scope</option>
          {outerScopes.map((scope) => (
            <option key={scope.key} value={scope.key}>
              {nameOf(scope)}
            </option>
          ))}
        </SelectField>
      )}
      {within !== undefined && (
        <Checkbox
          checked={overrides ?? false}
          onChange={({ target }) => onChange({ ...value, overrides: target.checked || undefined })}
        >
          Overrides outer roles
          <span className="block text-muted text-xs">
            Someone with a role here does not get their {nameIn(outerScopes, within)} roles here. Global roles always
            count.
          </span>
        </Checkbox>
      )}
      <TextField
        label="Id attribute"
        hint="Where a record holds this scope's id, if not in the default place."
        placeholder={`record.${scopeKey || "key"}Id`}
        maxLength={LIMITS.keyLength}
        value={attr ?? ""}
        onChange={({ target }) => onChange({ ...value, attr: target.value.trim() || undefined })}
      />
    </>
  );
}

export function AddScopeDialog({ onClose }: { onClose(): void }): ReactNode {
  const { matrix, draftStore } = useWorkspace();
  const nameAndKey = useNameAndKey();
  const [settings, setSettings] = useState<Settings>({});
  const [forUnscoped, setForUnscoped] = useState(false);
  const unscoped = matrix.resources.filter(({ scope }) => scope === undefined).length;
  function add(): void {
    checkAttribute(settings);
    draftStore.edit(addScope(matrix, { ...nameAndKey.read(), ...settings }, { forUnscoped }));
  }
  return (
    <FormDialog title="Add a scope" submitLabel="Add scope" onSubmit={add} onClose={onClose}>
      {!hasScopes(matrix) && <p className="text-muted">Name the kind of place, such as Organisation or Team.</p>}
      {nameAndKey.fields}
      <SettingsFields
        scopeKey={nameAndKey.key}
        outerScopes={scopesInOrder(matrix)}
        value={settings}
        onChange={setSettings}
      />
      {unscoped > 0 && (
        <Checkbox checked={forUnscoped} onChange={({ target }) => setForUnscoped(target.checked)}>
          Put {count(unscoped, "global resource")} in this scope
          <span className="block text-muted text-xs">
            Roles that are held in a scope reach only its resources. You can also choose them in the matrix.
          </span>
        </Checkbox>
      )}
    </FormDialog>
  );
}

export function EditScopeDialog({ scope, onClose }: { scope: Scope; onClose(): void }): ReactNode {
  const { matrix, draftStore } = useWorkspace();
  const [name, setName] = useState(scope.name ?? "");
  const [settings, setSettings] = useState<Settings>(scope);
  const { within = null, attr = null, overrides = null } = settings;
  const outerScopes = scopesInOrder(matrix).filter(({ key }) => !scopeChain(matrix, key).includes(scope));
  function save(): void {
    checkAttribute(settings);
    draftStore.edit([updateItem("scopes", scope.key, { name: name.trim() || null, within, attr, overrides })]);
  }
  return (
    <FormDialog title={`Edit ${nameOf(scope)}`} submitLabel="Save scope" onSubmit={save} onClose={onClose}>
      <TextField
        label="Name"
        hint={`Key: ${scope.key}`}
        placeholder={scope.key}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <SettingsFields scopeKey={scope.key} outerScopes={outerScopes} value={settings} onChange={setSettings} />
      {settings.within !== scope.within && (
        <Notice>
          An assignment names every scope around its own, so roles now held in {nameOf(scope)} stop counting until you
          load them again.
        </Notice>
      )}
    </FormDialog>
  );
}
