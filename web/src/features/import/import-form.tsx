import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { count } from "@rolegrid/shared/text/words";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "~/components/button";
import { TextAreaField, TextField } from "~/components/field";
import { FileDrop } from "~/components/file-drop";
import { Section } from "~/components/page";
import { ErrorNotice, Loading, WarningList } from "~/components/states";
import { api, call, withFile } from "~/lib/api";
import { MatrixPreview } from "./matrix-preview";

function ChooseSource({ error, onFile }: { error: unknown; onFile(file: File): void }): ReactNode {
  const [text, setText] = useState("");
  return (
    <>
      <ErrorNotice error={error} />
      <FileDrop
        label="Choose a file, or drop it here"
        hint="A Markdown or CSV table with a column for each role, a list of role,permission pairs, or a Rolegrid file. Gzip works too."
        onFile={onFile}
      />
      <TextAreaField
        label="Or paste a table"
        rows={8}
        className="[&_textarea]:font-mono [&_textarea]:text-sm"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Button
        className="self-start"
        disabled={text.trim() === ""}
        onClick={() => onFile(new File([text], "pasted text"))}
      >
        Read pasted text
      </Button>
    </>
  );
}

interface Props {
  submitLabel: string;
  asksName: boolean;
  store(file: File, name: string): Promise<void>;
}

/** Choose a file, see what was understood, then store it. Nothing is stored before the last step. */
export function ImportForm({ submitLabel, asksName, store }: Props): ReactNode {
  const [name, setName] = useState("");
  const reading = useRef<AbortController>(undefined);
  const storing = useMutation({ mutationFn: (file: File) => store(file, name) });
  const preview = useMutation({
    async mutationFn(file: File) {
      reading.current = new AbortController();
      const read = await call(
        api.import.preview.$post({ query: { fileName: file.name } }, withFile(file, reading.current.signal)),
      );
      const matrix: Matrix = read.matrix;
      return { file, matrix, warnings: read.warnings };
    },
    onSuccess: ({ matrix }) => setName(matrix.name.slice(0, 200)),
  });
  function startAgain(): void {
    preview.reset();
    storing.reset();
    reading.current?.abort();
  }

  const read = preview.data;
  return (
    <>
      {/* Hidden rather than removed, so that pasted text survives an error or a second try. */}
      <div hidden={preview.isPending || read !== undefined} className="flex flex-col gap-4">
        <ChooseSource error={preview.error} onFile={preview.mutate} />
      </div>
      {preview.isPending && (
        <Loading>
          Reading {preview.variables.name}… <Button onClick={startAgain}>Cancel</Button>
        </Loading>
      )}
      {read && (
        <>
          <form
            className="card flex flex-wrap items-end gap-2 p-4"
            onSubmit={(event) => {
              event.preventDefault();
              storing.mutate(read.file);
            }}
          >
            <p className="w-full">
              Found <strong>{count(read.matrix.roles.length, "role")}</strong> and{" "}
              <strong>{count(read.matrix.resources.length, "resource")}</strong> in {read.file.name}.
            </p>
            {asksName && (
              <TextField
                label="Name"
                required
                maxLength={200}
                className="flex-1 basis-60"
                value={name}
                onChange={({ target }) => setName(target.value)}
              />
            )}
            <Button type="submit" tone="primary" disabled={storing.isPending}>
              {storing.isPending ? "Importing…" : submitLabel}
            </Button>
            <Button onClick={startAgain}>Choose another file</Button>
          </form>
          <ErrorNotice error={storing.error} />
          {read.warnings.length > 0 && (
            <Section title="Check these first">
              <WarningList warnings={read.warnings} />
            </Section>
          )}
          <Section title="What was understood">
            <MatrixPreview matrix={read.matrix} />
          </Section>
        </>
      )}
    </>
  );
}
