import type { Mapping } from "@rolegrid/shared/import/mapping";
import { InputError } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Button } from "~/ui/button";
import { Section } from "~/ui/page";
import { ErrorNotice, WarningList } from "~/ui/states";
import { ChooseSource } from "./choose-source";
import { MarkCorrections } from "./mark-corrections";
import { MatchQuestions } from "./match-questions";
import type { Submission } from "./queries";
import { STEPS, type Upload } from "./reading";
import { ReadingOptions } from "./reading-options";
import { RoleCorrections } from "./role-corrections";
import { SideBySide } from "./side-by-side";
import { SummaryForm } from "./summary-form";
import { useReading } from "./use-reading";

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
  const { reading, step, error } = useReading(upload, mapping, current);
  const storing = useMutation({ mutationFn: store });
  const correcting = { mapping, onChange };
  function choose(file?: File): void {
    setUpload(file && { file });
    // Corrections that were made for one file could grant too much in another.
    onChange(remembered);
    storing.reset();
  }

  const problems = reading?.problems.length ? new InputError(reading.problems) : error;
  const isShown = upload && reading && (reading.matrix || reading.tables.length > 0 || reading.isCasbin);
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
            reading={reading}
            fileName={upload.file.name}
            isNew={!current}
            busy={storing.isPending ? "Importing…" : step === undefined ? undefined : "Reading it again…"}
            onSubmit={(name) => storing.mutate({ ...upload, mapping, name })}
            onStartAgain={() => choose()}
          />
          <ErrorNotice error={storing.error ?? problems} />
          {reading.warnings.length > 0 && (
            <Section title="Check these first">
              <WarningList warnings={reading.warnings} />
            </Section>
          )}
          {current && (
            <MatchQuestions questions={reading.questions} lacking={reading.lacking} current={current} {...correcting} />
          )}
          <div className="grid items-start gap-6 empty:hidden xl:grid-cols-[3fr_2fr]">
            <MarkCorrections tables={reading.tables} {...correcting} />
            {!current && reading.matrix && !reading.isMatrixFile && (
              <RoleCorrections roles={reading.matrix.roles} {...correcting} />
            )}
          </div>
          <ReadingOptions
            reading={reading}
            isRemembered={mapping === remembered}
            onModel={(model) => setUpload({ ...upload, model })}
            {...correcting}
          />
          <Section title="What was understood">
            <SideBySide reading={reading} {...correcting} />
          </Section>
        </>
      )}
    </>
  );
}
