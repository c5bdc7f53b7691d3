import { downloadName } from "@rolegrid/shared/export/output";
import type { Preview } from "@rolegrid/shared/export/preview";
import { EXPORT_TARGETS } from "@rolegrid/shared/export/registry";
import type { ReactNode } from "react";
import { PipelineCommands } from "~/entities/downloads/pipeline-commands";
import { useWorkspace } from "~/entities/workspace/workspace";
import { PanelSection } from "~/ui/page";
import { CodeBlock } from "./code-block";
import type { ExportQuery } from "./queries";
import { useExportQuery } from "./use-export-query";

export function HowToUse({ preview: { targets, files }, stem }: { preview: Preview; stem: string }): ReactNode {
  const name = files[0]?.name ?? "";
  const isRenamed = downloadName(name, stem, files) !== name;
  return targets.map(({ format, usage }) => (
    <PanelSection
      key={format}
      title={targets.length > 1 ? `How to use ${EXPORT_TARGETS[format].title}` : "How to use it"}
    >
      {isRenamed && (
        <p className="text-muted">
          Save the file as <code>{name}</code>.
        </p>
      )}
      <CodeBlock className="rounded-lg bg-sunken" text={usage} />
    </PanelSection>
  ));
}

function flagsOf({ from, ...query }: ExportQuery, slug: string): string[] {
  const flags = {
    "--format": [query.format, query.with ?? []].flat().join(),
    "--dialect": query.dialect,
    "--from": from ? `${slug}@${from}` : undefined,
    "--prefix": query.prefix,
    "--users-table": query.usersTable,
    "--user-id-type": query.userIdType,
    "--role": query.role,
    "--group": query.group,
  };
  return [
    ...Object.entries(flags).flatMap(([flag, values]) => [values || []].flat().flatMap((value) => [flag, value])),
    ...(query.transaction === "false" ? ["--no-transaction"] : []),
  ];
}

/** CI commands that fail when an application no longer matches this export. */
export function PipelineChecks({ files }: Pick<Preview, "files">): ReactNode {
  const { slug, baseVersion, overview } = useWorkspace();
  const { query } = useExportQuery();
  const source = baseVersion === overview.newest.number ? slug : `${slug}@${baseVersion}`;
  // Every export includes a README, so two files mean a single-file export.
  const output = (files.length === 2 && files[0]?.name) || "access/";
  const commands = [
    ["export", source, ...flagsOf(query, slug), "--output", output, "--check"],
    ["lint", source],
    ["audit", ".", "--matrix", source, "--fail-on", "high"],
  ];
  return (
    <PanelSection title="In your pipeline">
      <PipelineCommands commands={commands}>
        These fail when <code>{output}</code> is out of date, a rule is broken, or a route is unprotected. Without{" "}
        <code>--check</code>, the first writes the export.
      </PipelineCommands>
    </PanelSection>
  );
}
