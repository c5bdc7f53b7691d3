import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { FileDrop } from "~/components/file-drop";
import { Section } from "~/components/page";
import { ErrorNotice, Loading } from "~/components/states";
import { call, matrixApi, withFile } from "~/lib/api";
import { useWorkspace } from "~/lib/workspace";

export function NewReport({ onStored }: { onStored(id: number): Promise<void> }): ReactNode {
  const { slug, href } = useWorkspace();
  const upload = useMutation({
    async mutationFn(file: File) {
      const name = file.name.replace(/\.zip$/i, "").slice(0, 200) || "application";
      await onStored((await call(matrixApi.audits.zip.$post({ param: { slug }, query: { name } }, withFile(file)))).id);
    },
  });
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
        <p className="text-muted">
          The code stays where it is. Put an{" "}
          <Link className="link" to={href("settings", { tab: "tokens" })}>
            API token
          </Link>{" "}
          that may edit in <code>ROLEGRID_TOKEN</code>.
        </p>
        <pre className="card overflow-x-auto whitespace-pre-wrap bg-sunken! p-3 font-mono text-xs">
          rolegrid audit . --matrix {slug} --server {location.origin} --send
        </pre>
      </Section>
    </>
  );
}
