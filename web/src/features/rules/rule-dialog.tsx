import { addItem } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { freeKey, slugOf } from "@rolegrid/shared/matrix/key";
import { findByKey } from "@rolegrid/shared/matrix/lookup";
import { type Rule, ruleSchema, type Selector } from "@rolegrid/shared/matrix/schema";
import { validate } from "@rolegrid/shared/matrix/validate";
import { isCoveredBy } from "@rolegrid/shared/rules/select";
import { describeRule, describeSelector } from "@rolegrid/shared/rules/sentences";
import { count } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { oneOf } from "~/lib/use-params";
import { ChecklistFilter } from "~/ui/checklist-filter";
import { FormDialog } from "~/ui/dialog";
import { Fieldset, SelectField, TextField } from "~/ui/field";
import { RoleChecklist } from "~/ui/role-checklist";
import { SelectorFields } from "./selector-fields";

const TYPES = ["never", "only", "always", "separate-roles", "separate-resources"] as const;
const TYPE_WORDS = {
  never: "Some roles must never have…",
  only: "Only some roles may have…",
  always: "Some roles must always have…",
  "separate-roles": "Nobody may combine these roles",
  "separate-resources": "Nobody may combine these resources",
};

/** The fields of all rule types, so that switching the type keeps what was entered. */
interface RuleFields extends Pick<Rule, "type" | "severity" | "exceptions" | "description"> {
  name: string;
  roles: string[];
  resources: string[];
  select: Selector;
  max: number;
}

const BLANK: RuleFields = { type: "never", name: "", roles: [], resources: [], select: {}, max: 1 };

function ruleOf(key: string, { type, roles, resources, select, max, name, ...rest }: RuleFields): Rule {
  const common = { ...rest, key, name: name.trim() || undefined };
  const covered = { resources, select: describeSelector(select) ? select : undefined };
  const limit = { max: max > 1 ? max : undefined };
  if (type === "separate-roles") return { ...common, type, roles, ...limit };
  return type === "separate-resources"
    ? { ...common, type, ...covered, ...limit }
    : { ...common, type, roles, ...covered };
}

export function RuleDialog({ rule: old, onClose }: { rule?: Rule; onClose(): void }): ReactNode {
  const { matrix, draftStore } = useWorkspace();
  const [form, setForm] = useState<RuleFields>({
    ...BLANK,
    ...Object.fromEntries(Object.entries(old ?? {}).filter(([, value]) => value !== undefined)),
  });
  const set = (fields: Partial<RuleFields>): void => setForm({ ...form, ...fields });
  const key = old?.key ?? freeKey(slugOf(form.name) || "rule", (taken) => findByKey(matrix.rules, taken) !== undefined);
  const rule = ruleOf(key, form);
  const covered = matrix.resources.filter((resource) => isCoveredBy(rule, resource)).length;
  const hasRoles =
    !("roles" in rule) || rule.type === "only" || rule.roles.length > (rule.type === "separate-roles" ? form.max : 0);
  const hasResources =
    !("resources" in rule) ||
    rule.select !== undefined ||
    rule.resources.length > (rule.type === "separate-resources" ? form.max : 0);

  function save(): void {
    const validated = validate(ruleSchema, rule);
    draftStore.edit(
      old
        ? editsBetween(matrix, { ...matrix, rules: matrix.rules.map((one) => (one.key === key ? validated : one)) })
        : [addItem("rules", validated)],
    );
  }
  return (
    <FormDialog
      wide
      title={old ? "Edit rule" : "Add rule"}
      submitLabel={old ? "Save" : "Add rule"}
      canSubmit={hasRoles && hasResources}
      onClose={onClose}
      onSubmit={save}
    >
      <div className="grid gap-3 sm:grid-cols-2">
        <TextField label="Name" required value={form.name} onChange={({ target }) => set({ name: target.value })} />
        <SelectField
          label="If it is broken"
          value={form.severity ?? "error"}
          onChange={({ target }) => set({ severity: oneOf(["warning"], target.value) })}
        >
          <option value="error">Error: the draft cannot be published</option>
          <option value="warning">Warning: it is only pointed out</option>
        </SelectField>
        <SelectField
          label="Type"
          value={form.type}
          onChange={({ target }) => set({ type: oneOf(TYPES, target.value) ?? "never" })}
        >
          {TYPES.map((type) => (
            <option key={type} value={type}>
              {TYPE_WORDS[type]}
            </option>
          ))}
        </SelectField>
        <div>
          {form.type.startsWith("separate") && (
            <TextField
              label="At most, together"
              type="number"
              min={1}
              required
              defaultValue={form.max}
              onChange={({ target }) => set({ max: Number(target.value) || 1 })}
            />
          )}
        </div>
        {"roles" in rule && (
          <RoleChecklist legend="Roles" items={matrix.roles} chosen={form.roles} onChange={(roles) => set({ roles })} />
        )}
        {"resources" in rule && (
          <Fieldset legend="Resources">
            <ChecklistFilter
              noun="resources"
              items={matrix.resources}
              chosen={form.resources}
              onChange={(resources) => set({ resources })}
            />
          </Fieldset>
        )}
      </div>
      {"resources" in rule && <SelectorFields selector={form.select} onChange={(select) => set({ select })} />}
      <output aria-label="The rule in words" className="sticky bottom-11 rounded-lg bg-accent-soft px-3 py-2">
        {hasRoles && hasResources
          ? describeRule(matrix, rule)
          : `Choose ${hasRoles ? "the resources" : "the roles"}, and the rule is read back here.`}{" "}
        {"select" in rule && rule.select && (
          <span className="text-muted">That is {count(covered, "resource")} today.</span>
        )}
      </output>
    </FormDialog>
  );
}
