import { InputError } from "@rolegrid/shared/input-error";
import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import { count } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import type { ComponentProps } from "react";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { FileDrop } from "~/ui/file-drop";
import { Segmented } from "~/ui/segmented";
import { Pending, WarningList } from "~/ui/states";
import { MemberChanges, withRemovals } from "./member-changes";
import {
  AddScopeOffer,
  DraftScopesNotice,
  MissingScopeError,
  missingScopeIn,
  useDraftWithNewScopes,
} from "./missing-scope";
import { importMembers, importPreviewQuery } from "./queries";

const MODES = [
  { value: "replace", label: "Replace the list" },
  { value: "merge", label: "Merge: keep those not in the file" },
] as const;

function LoadMembersDialog({ onClose }: { onClose(): void }): ReactNode {
  const { slug, overview, base } = useWorkspace();
  const [chosen, setChosen] = useState<{ file: File; chosenAt: number }>();
  const [mode, setMode] = useState<"replace" | "merge">("replace");
  const draft = useDraftWithNewScopes();
  const upload = chosen && { ...chosen, mode, draft };
  const preview = useQuery(importPreviewQuery(slug, upload));
  const { data: plan, error } = preview;
  const lacksScope = error instanceof InputError && missingScopeIn(error) !== undefined;
  async function load(): Promise<void> {
    if (upload && plan) await importMembers(slug, upload, plan.digest);
  }
  return (
    <FormDialog
      wide
      title="Load members"
      submitLabel={withRemovals("Load", plan?.removed)}
      canSubmit={plan !== undefined && !preview.isFetching}
      onSubmit={load}
      onClose={onClose}
    >
      <FileDrop
        label={chosen ? "Choose another file" : "Choose a file, or drop it here"}
        hint={
          chosen?.file.name ??
          "A list of users and their roles, such as your identity provider exports. The simplest is a CSV with the columns id, name, email and roles, and ; between roles."
        }
        onFile={(file) => setChosen({ file, chosenAt: Date.now() })}
      />
      {/* The server refuses to replace the list with one page of a longer export, so an error also offers merging. */}
      {(overview.memberCount > 0 || (preview.isError && !lacksScope) || mode === "merge") && (
        <Segmented
          label="How to load"
          options={MODES}
          value={mode}
          onChange={(value) => setMode(value)}
          className="self-start"
        />
      )}
      {chosen && !plan && (lacksScope ? <MissingScopeError error={error} /> : <Pending query={preview} />)}
      <AddScopeOffer error={error} onAdded={() => setChosen((old) => old && { ...old, chosenAt: Date.now() })} />
      {draft && <DraftScopesNotice />}
      {plan && (
        <>
          {overview.memberCount === 0 && !hasScopes(base) ? (
            <p>
              Found <strong className="font-semibold">{count(plan.added, "member")}</strong>. Loading them changes
              nothing in your application.
            </p>
          ) : (
            <MemberChanges preview={plan} />
          )}
          <WarningList warnings={plan.warnings} />
        </>
      )}
    </FormDialog>
  );
}

/** Renders nothing if the account may not edit members. */
export function LoadMembersButton({ children = "Load members", ...props }: ComponentProps<typeof Button>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (!useWorkspace().may("members:edit")) return null;
  return (
    <>
      <Button icon={Upload} {...props} onClick={() => setOpen(true)}>
        {children}
      </Button>
      {isOpen && <LoadMembersDialog onClose={() => setOpen(false)} />}
    </>
  );
}
