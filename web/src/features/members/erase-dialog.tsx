import { type ReactNode, useRef, useState } from "react";
import { type ErasureResult, eraseMember } from "~/entities/members/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Button } from "~/ui/button";
import { Dialog, FormDialog } from "~/ui/dialog";
import { TextField } from "~/ui/field";

function ErasureResultDialog({ result: { pseudonym, remaining } }: { result: ErasureResult }): ReactNode {
  const { slug } = useWorkspace();
  // A full page load, because this page has cached members and versions that name the person.
  const leave = (): void => location.replace(`/m/${slug}/members`);
  return (
    <Dialog title="The person was erased" onClose={leave}>
      <p>
        They appear as <code>{pseudonym}</code> from now on. This is what remains:
      </p>
      <ul className="flex list-disc flex-col gap-1 pl-5">
        {remaining.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      <div className="flex justify-end">
        <Button tone="primary" onClick={leave}>
          Back to members
        </Button>
      </div>
    </Dialog>
  );
}

export function EraseDialog({ id, name, onClose }: { id: string; name: string; onClose(): void }): ReactNode {
  const { slug } = useWorkspace();
  const [confirmation, setConfirmation] = useState("");
  const [spellings, setSpellings] = useState("");
  const [result, setResult] = useState<ErasureResult>();
  const isDone = useRef(false);
  async function erase(): Promise<void> {
    const also = spellings.split(";").flatMap((text) => text.trim() || []);
    setResult(await eraseMember(slug, id, also));
    isDone.current = true;
  }
  if (result) return <ErasureResultDialog result={result} />;
  return (
    <FormDialog
      title={`Erase ${name}?`}
      submitLabel="Erase for good"
      canSubmit={confirmation.trim() === id}
      onSubmit={erase}
      // FormDialog also calls this after a successful submit. The dialog must then stay open to show the result.
      onClose={() => isDone.current || onClose()}
    >
      <p>
        A random pseudonym replaces their id, name and email in this matrix's members, activity, versions, drafts,
        reviews, usage and messages. They stop being a member. Past counts stay the same.{" "}
        <strong>This cannot be undone.</strong>
      </p>
      <p className="text-muted">
        Backups, downloaded files, other matrices and a dashboard account of the same name are not changed.
      </p>
      <TextField
        label="Other spellings"
        hint="Optional. Nicknames or other addresses to replace in titles and comments, separated by semicolons."
        value={spellings}
        onChange={({ target }) => setSpellings(target.value)}
      />
      <TextField
        label="Type their id to confirm"
        hint={id}
        autoComplete="off"
        value={confirmation}
        onChange={({ target }) => setConfirmation(target.value)}
      />
    </FormDialog>
  );
}
