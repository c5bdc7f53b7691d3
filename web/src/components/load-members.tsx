import { count, formatNumber, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import type { ComponentProps } from "react";
import { type ReactNode, useState } from "react";
import { Button } from "~/components/button";
import { FormDialog } from "~/components/dialog";
import { FileDrop } from "~/components/file-drop";
import { Segmented } from "~/components/segmented";
import { Pending, WarningList } from "~/components/states";
import { call, matrixApi, withFile } from "~/lib/api";
import { peopleDo } from "~/lib/format";
import { refreshOverviews } from "~/lib/queries";
import { useWorkspace } from "~/lib/workspace";

const MODES = [
  { value: "replace", label: "Replace the list" },
  { value: "merge", label: "Merge: keep those not in the file" },
] as const;

function Affected({ verb, total, names }: { verb: string; total: number; names: string[] }): ReactNode {
  // Losses are what must be checked name by name.
  const shown = verb === "lose" ? names : names.slice(0, 12);
  return (
    <p>
      <strong className="font-semibold">{peopleDo(total, verb)} access</strong>
      {total > 0 &&
        `: ${listOf(total > shown.length ? [...shown, `${formatNumber(total - shown.length)} more`] : shown)}`}
    </p>
  );
}

function LoadMembersDialog({ onClose }: { onClose(): void }): ReactNode {
  const { slug, overview } = useWorkspace();
  const [chosen, setChosen] = useState<{ file: File; at: number }>();
  const [mode, setMode] = useState<"replace" | "merge">("replace");
  const send = (preview: "true" | "false", file = new File([], ""), signal?: AbortSignal) =>
    call(
      matrixApi.members.import.$post(
        { param: { slug }, query: { fileName: file.name, mode, preview } },
        withFile(file, signal),
      ),
    );
  const preview = useQuery({
    queryKey: ["members-preview", slug, chosen?.at, mode],
    queryFn: ({ signal }) => send("true", chosen?.file, signal),
    enabled: chosen !== undefined,
    staleTime: Infinity,
  });
  const plan = preview.data;
  return (
    <FormDialog
      wide
      title="Load members"
      submitLabel="Load"
      canSubmit={plan !== undefined}
      onSubmit={() => send("false", chosen?.file).then(refreshOverviews)}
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
      {overview.memberCount > 0 && (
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
            <>
              <p>
                {count(plan.added, "member")} to add, {formatNumber(plan.changed)} to change and{" "}
                {formatNumber(plan.removed)} to remove. Under v{overview.newest.number}, that means:
              </p>
              <Affected verb="lose" {...plan.losing} />
              <Affected verb="gain" {...plan.gaining} />
            </>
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
