import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { count, listOf } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { Button } from "~/ui/button";
import { TextField } from "~/ui/field";
import { needsAnswer } from "./match-questions";
import type { ImportPreview } from "./preview";

interface Props {
  preview: ImportPreview;
  fileName: string;
  isNew: boolean;
  /** A progress message. While it is set, the form cannot be submitted. */
  busy?: string;
  onSubmit(name: string): void;
  onStartAgain(): void;
}

/** What was found, and the button that stores it. It stays in view while the corrections scroll. */
export function SummaryForm({ preview, fileName, isNew, busy, onSubmit, onStartAgain }: Props): ReactNode {
  const { matrix, cellsChanged, changesScopes, questions } = preview;
  const [typed, setTyped] = useState<string>();
  const name = typed ?? matrix?.name.slice(0, 200) ?? "";
  const scopes = matrix?.scopes ?? [];
  const open = questions.filter(needsAnswer).length;
  return (
    <form
      className="card sticky top-2 z-10 flex flex-wrap items-end gap-2 p-3 shadow-sm"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(name);
      }}
    >
      <p role="status" className="min-w-0 flex-1 basis-72 self-center">
        {matrix ? (
          <>
            Found <strong>{count(matrix.roles.length, "role")}</strong> and{" "}
            <strong>{count(matrix.resources.length, "resource")}</strong> in {fileName}.
          </>
        ) : (
          `${fileName} cannot be imported as it is read now.`
        )}{" "}
        {scopes.length > 0 && `Roles are held per ${listOf(scopes.map(nameOf))}.`}{" "}
        {cellsChanged !== undefined &&
          `It changes ${count(cellsChanged, "cell")}${changesScopes ? ", and where roles apply" : ""}.`}{" "}
        {open > 0 && `First choose a match for ${count(open, "item")}.`} <span className="text-muted">{busy}</span>
      </p>
      {isNew && matrix && (
        <TextField
          label="Name"
          required
          maxLength={200}
          className="w-64"
          value={name}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
      <Button type="submit" tone="primary" disabled={!matrix || busy !== undefined || open > 0}>
        {isNew ? "Create matrix" : "Open a draft"}
      </Button>
      <Button onClick={onStartAgain}>Choose another file</Button>
    </form>
  );
}
