import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { PipelineCommands } from "~/entities/downloads/pipeline-commands";
import { useWorkspace } from "~/entities/workspace/workspace";
import { FileDrop } from "~/ui/file-drop";
import { Section } from "~/ui/page";
import { ErrorNotice, Loading } from "~/ui/states";
import { auditZip } from "./queries";

export function NewReport({ onStored }: { onStored(id: number): Promise<void> }): ReactNode {
  const { slug } = useWorkspace();
  const upload = useMutation({ mutationFn: (file: File) => auditZip(slug, file).then(onStored) });
  return (
    <>
      <Section title="From a zip">
        {upload.isPending ? (
          <Loading>Reading {upload.variables.name}…</Loading>
        ) : (
          <FileDrop
            label="Choose a file"
            hint="A zip of a Next.js, Express or Hono application, without node_modules. Nothing in it is run, and only the lines of evidence are kept."
            onFile={upload.mutate}
          />
        )}
        <ErrorNotice error={upload.error} />
      </Section>
      <Section title="From your pipeline">
        <PipelineCommands scope="edit" commands={[["audit", ".", "--matrix", slug, "--send"]]}>
          The code stays where it is.
        </PipelineCommands>
      </Section>
    </>
  );
}
