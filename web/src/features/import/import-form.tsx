import type { Mapping } from "@rolegrid/shared/import/mapping";
import { InputError } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Button } from "~/ui/button";
import { Section } from "~/ui/page";
import { ErrorNotice, WarningList } from "~/ui/states";
import { ChooseSource } from "./choose-source";
import { FileOptions } from "./file-options";
import { MarkCorrections } from "./mark-corrections";
import { MatchQuestions } from "./match-questions";
import { STEPS, type Upload } from "./preview";
import type { Submission } from "./queries";
import { RoleCorrections } from "./role-corrections";
import { SideBySide } from "./side-by-side";
import { SummaryForm } from "./summary-form";
import { useImportPreview } from "./use-import-preview";

const NO_CORRECTIONS: Mapping = {};

interface Props {
  /** The matrix to import into; without one, a new matrix is made. */
  current?: Matrix;
  remembered?: Mapping;
  store(submission: Submission): Promise<void>;
}

/** Choose a file, see and correct what was understood, then store it. Nothing leaves the browser before the last step. */
export function ImportForm({ current, remembered = NO_CORRECTIONS, store }: Props): ReactNode {
  const [upload, setUpload] = useState<Upload>();
  const [mapping, onChange] = useState(remembered);
  const { preview, step, error } = useImportPreview(upload, mapping, current);
  const storing = useMutation({ mutationFn: store });
  const mappingProps = { mapping, onChange };
  function choose(file?: File): void {
    setUpload(file && { file });
    // Reset the corrections: those made for one file could grant too much in another.
    onChange(remembered);
    storing.reset();
  }

  const problems = preview?.problems.length ? new InputError(preview.problems) : error;
  const isShown = upload && preview && (preview.matrix || preview.tables.length > 0 || preview.isCasbin);
  const isWaiting = upload && !isShown && step !== undefined;
  return (
    <>
      {/* Hidden rather than removed, so that pasted text survives an error or a second try. */}
      <div hidden={Boolean(isShown || isWaiting)} className="flex max-w-5xl flex-col gap-4">
        {!isShown && <ErrorNotice error={problems} />}
        <ChooseSource onFile={choose} />
      </div>
      {isWaiting && (
        <div role="status" className="m-auto flex flex-col items-center gap-3">
          {STEPS[step]} {upload.file.name}…
          <progress aria-label="Progress" className="w-72 accent-accent" value={step + 0.5} max={current ? 3 : 2} />
          <Button onClick={() => choose()}>Cancel</Button>
        </div>
      )}
      {isShown && (
        <>
          <SummaryForm
            preview={preview}
            fileName={upload.file.name}
            isNew={!current}
            busy={storing.isPending ? "Importing…" : step === undefined ? undefined : "Reading it again…"}
            onSubmit={(name) => storing.mutate({ ...upload, mapping, name })}
            onStartAgain={() => choose()}
          />
          <ErrorNotice error={storing.error ?? problems} />
          {preview.warnings.length > 0 && (
            <Section title="Check these first">
              <WarningList warnings={preview.warnings} />
            </Section>
          )}
          {current && (
            <MatchQuestions
              questions={preview.questions}
              lacking={preview.lacking}
              current={current}
              {...mappingProps}
            />
          )}
          <div className="grid items-start gap-6 empty:hidden xl:grid-cols-[3fr_2fr]">
            <MarkCorrections tables={preview.tables} {...mappingProps} />
            {!current && preview.matrix && !preview.isMatrixFile && (
              <RoleCorrections roles={preview.matrix.roles} {...mappingProps} />
            )}
          </div>
          <FileOptions
            preview={preview}
            isRemembered={mapping === remembered}
            onModel={(model) => setUpload({ ...upload, model })}
            {...mappingProps}
          />
          <Section title="What was understood">
            <SideBySide preview={preview} {...mappingProps} />
          </Section>
        </>
      )}
    </>
  );
}
