import { count } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import type { ComponentProps } from "react";
import { type ReactNode, useState } from "react";
import { call, matrixApi, withFile } from "~/entities/api/client";
import { refreshOverviews } from "~/entities/matrices/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { FileDrop } from "~/ui/file-drop";
import { Segmented } from "~/ui/segmented";
import { Pending, WarningList } from "~/ui/states";
import { MemberChanges, withRemovals } from "./member-changes";

const MODES = [
  { value: "replace", label: "Replace the list" },
  { value: "merge", label: "Merge: keep those not in the file" },
] as const;

function LoadMembersDialog({ onClose }: { onClose(): void }): ReactNode {
  const { slug, overview } = useWorkspace();
  const [chosen, setChosen] = useState<{ file: File; at: number }>();
  const [mode, setMode] = useState<"replace" | "merge">("replace");
  const send = (step: { preview: "true" } | { digest?: string }, file = new File([], ""), signal?: AbortSignal) =>
    call(
      matrixApi.members.import.$post(
        { param: { slug }, query: { fileName: file.name, mode, ...step } },
        withFile(file, signal),
      ),
    );
  const preview = useQuery({
    queryKey: ["members-preview", slug, chosen?.at, mode],
    queryFn: ({ signal }) => send({ preview: "true" }, chosen?.file, signal),
    enabled: chosen !== undefined,
    staleTime: Infinity,
  });
  const plan = preview.data;
  async function load(): Promise<void> {
    await send({ digest: plan?.digest }, chosen?.file).catch((error) => {
      void preview.refetch();
      throw error;
    });
    await refreshOverviews();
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
        onFile={(file) => setChosen({ file, at: Date.now() })}
      />
      {/* Even the first file needs the choice if it is one page of a list, which can only be merged. */}
      {(overview.memberCount > 0 || preview.isError || mode === "merge") && (
        <Segmented
          label="How to load"
          options={MODES}
          value={mode}
          onChange={(value) => setMode(value)}
          className="self-start"
        />
      )}
      {chosen && !plan && <Pending query={preview} />}
      {plan && (
        <>
          {overview.memberCount === 0 ? (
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

/** Nothing, for an account that may not. */
export function LoadMembersButton({ children = "Load members", ...look }: ComponentProps<typeof Button>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (!useWorkspace().may("members:edit")) return null;
  return (
    <>
      <Button icon={Upload} {...look} onClick={() => setOpen(true)}>
        {children}
      </Button>
      {isOpen && <LoadMembersDialog onClose={() => setOpen(false)} />}
    </>
  );
}
