import { InputError } from "@rolegrid/shared/input-error";
import { count } from "@rolegrid/shared/text/words";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useRef } from "react";
import { type LogUpload, uploadLog } from "~/entities/usage/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Button } from "~/ui/button";
import { FileDrop } from "~/ui/file-drop";
import { ErrorNotice, Loading, Notice, WarningList } from "~/ui/states";

/** Uploads a decision log. `linesRead` is the server's progress through it. */
export function LoadLog({ linesRead }: { linesRead: number | undefined }): ReactNode {
  const { slug } = useWorkspace();
  const abortController = useRef(new AbortController());
  const load = useMutation({
    mutationFn(upload: LogUpload) {
      abortController.current = new AbortController();
      return uploadLog(slug, upload, abortController.current.signal);
    },
  });
  function cancel(): void {
    abortController.current.abort();
    load.reset();
  }

  if (load.isPending) {
    return (
      <div className="card flex items-center pr-4">
        <Loading>{linesRead ? `${count(linesRead, "line")} read…` : "Sending…"}</Loading>
        <Button onClick={cancel}>Cancel</Button>
      </div>
    );
  }
  const { data, variables } = load;
  const question =
    load.error instanceof InputError ? load.error.problems.find(({ asks }) => asks === "dateOrder") : undefined;
  const answers = (["day-first", "month-first"] as const).map((dateOrder) => (
    <Button key={dateOrder} onClick={() => variables && load.mutate({ ...variables, dateOrder })}>
      {dateOrder === "day-first" ? "Day first" : "Month first"}
    </Button>
  ));
  return (
    <>
      <FileDrop
        label="Choose a log"
        hint="The JSON lines that the TypeScript export writes, or CSV with a user, a permission and a time."
        onFile={(file) => load.mutate({ file })}
      />
      {question ? (
        <Notice action={answers}>
          In {question.place}, {question.message} Which is it?
        </Notice>
      ) : (
        <ErrorNotice error={load.error} />
      )}
      {data && (
        <Notice>
          {data.isRepeat
            ? "These decisions were loaded before, so nothing was added."
            : `${count(data.counted, "decision")} counted.`}
          {data.tooOld > 0 && ` ${count(data.tooOld, "is", "are")} older than the totals are kept.`}
          {data.bad > 0 && ` ${count(data.bad, "line")} could not be read.`}
        </Notice>
      )}
      {data && <WarningList warnings={[...data.warnings, ...data.badLines]} />}
    </>
  );
}
