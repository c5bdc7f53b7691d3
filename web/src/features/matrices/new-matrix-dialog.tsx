import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { FormDialog } from "~/components/dialog";
import { TextField } from "~/components/field";
import { api, call } from "~/lib/api";
import { matrixHref } from "~/lib/workspace";

export function NewMatrixDialog({ onClose }: { onClose(): void }): ReactNode {
  const navigate = useNavigate();
  const [name, setName] = useState("");
  const create = async (): Promise<void> =>
    navigate(matrixHref((await call(api.matrices.$post({ json: { name } }))).slug));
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
    </FormDialog>
  );
}
