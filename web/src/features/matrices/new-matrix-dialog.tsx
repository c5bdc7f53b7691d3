import { TEMPLATE_KEYS, TEMPLATES } from "@rolegrid/shared/templates/templates";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { createMatrix } from "~/entities/matrices/queries";
import { matrixHref } from "~/entities/workspace/workspace";
import { oneOf } from "~/lib/use-params";
import { FormDialog } from "~/ui/dialog";
import { SelectField, TextField } from "~/ui/field";

export function NewMatrixDialog({ onClose }: { onClose(): void }): ReactNode {
  const navigate = useNavigate();
  const [name, setName] = useState("");
  const [template, setTemplate] = useState<(typeof TEMPLATE_KEYS)[number]>();
  const create = async (): Promise<void> => navigate(matrixHref((await createMatrix({ name, template })).slug));
  return (
    <FormDialog title="New matrix" submitLabel="Create matrix" onSubmit={create} onClose={onClose}>
      <TextField
        label="Name"
        required
        maxLength={200}
        hint="Usually the application's name."
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <SelectField
        label="Start from"
        hint={template && TEMPLATES[template].description}
        value={template ?? ""}
        onChange={({ target }) => setTemplate(oneOf(TEMPLATE_KEYS, target.value))}
      >
        <option value="">A blank matrix</option>
        {TEMPLATE_KEYS.map((key) => (
          <option key={key} value={key}>
            {TEMPLATES[key].name}
          </option>
        ))}
      </SelectField>
    </FormDialog>
  );
}
