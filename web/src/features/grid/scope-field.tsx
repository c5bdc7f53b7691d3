import { type Edit, updateItem } from "@rolegrid/shared/edits/edit";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { hasScopes, scopeChain } from "@rolegrid/shared/matrix/scopes";
import { listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { scopesInOrder } from "~/entities/scopes/scope-order";
import { useWorkspace } from "~/entities/workspace/workspace";
import { SelectField } from "~/ui/field";

// A key cannot start with a space, so this never clashes with a scope.
const MIXED = " mixed";

/** `value` is empty for a global resource. Shows nothing in a matrix without scopes. */
export function ScopeField({ value, onChange }: { value: string; onChange(key: string): void }): ReactNode {
  const { matrix } = useWorkspace();
  if (!hasScopes(matrix)) return null;
  const chain = scopeChain(matrix, value).map(nameOf);
  const hint = value ? `Global roles count, and those held in its ${listOf(chain, "or")}.` : "Only global roles count.";
  return (
    <SelectField
      label="Scope"
      hint={value !== MIXED && hint}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      {value === MIXED && (
        <option value={MIXED} disabled>
          Several
        </option>
      )}
      <option value="">Global</option>
      {scopesInOrder(matrix).map((scope) => (
        <option key={scope.key} value={scope.key}>
          {nameOf(scope)}
        </option>
      ))}
    </SelectField>
  );
}

/** Sets the scope of all these resources, as one step. */
export function RowsScopeField({ resources }: { resources: readonly Resource[] }): ReactNode {
  const { edit } = useWorkspace();
  const first = resources[0]?.scope;
  const editsFor = (chosen: string): Edit[] =>
    resources.flatMap(({ key, scope = "" }) =>
      scope === chosen ? [] : updateItem("resources", key, { scope: chosen || null }),
    );
  return (
    <ScopeField
      value={resources.every(({ scope }) => scope === first) ? (first ?? "") : MIXED}
      onChange={(chosen) => edit(editsFor(chosen))}
    />
  );
}
