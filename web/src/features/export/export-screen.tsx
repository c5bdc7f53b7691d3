import { EXPORT_TARGETS } from "@rolegrid/shared/export/registry";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useQueryParams } from "~/lib/use-params";
import { Page } from "~/ui/page";
import { Notice, Pending } from "~/ui/states";
import { ExportOptions } from "./export-options";
import { FilePreview } from "./file-preview";
import { HowToUse, PipelineChecks } from "./instructions";
import { type ExportQuery, exportPreviewQuery, exportUrl } from "./queries";
import { TargetList } from "./target-list";
import { useExportQuery } from "./use-export-query";

export function ExportScreen(): ReactNode {
  const { slug, baseVersion, isDraft, href } = useWorkspace();
  const [, changeParams] = useQueryParams();
  const { query } = useExportQuery();
  const target = EXPORT_TARGETS[query.format];
  const urlOf = (part: Pick<ExportQuery, "as" | "file">): string => exportUrl(slug, baseVersion, { ...query, ...part });
  const preview = useQuery(exportPreviewQuery(urlOf({ as: "preview" })));
  const targets = preview.data?.targets ?? [];
  const stem = `${slug}-v${baseVersion}`;

  return (
    <Page wide title="Export" lead="The same version always gives the same files.">
      {isDraft && (
        <Notice>
          This is v{baseVersion}, without your draft. To export the draft,{" "}
          <Link to={href("review")} className="link">
            review and publish it
          </Link>
          .
        </Notice>
      )}
      <div className="flex flex-1 gap-6 max-md:flex-col">
        <TargetList value={query.format} onChange={(format) => changeParams({ format })} />
        <div className="flex min-w-0 flex-1 flex-col gap-4">
          <div>
            <h2 className="heading">{target.title}</h2>
            <p className="text-muted">{target.purpose}</p>
          </div>
          <ExportOptions />
          {targets.flatMap(({ format, notes }) => notes.map((note) => <Notice key={format + note}>{note}</Notice>))}
          {preview.data ? (
            <>
              <FilePreview key={query.format} files={preview.data.files} stem={stem} urlOf={urlOf} />
              <HowToUse preview={preview.data} stem={stem} />
              <PipelineChecks files={preview.data.files} />
            </>
          ) : (
            <Pending query={preview} />
          )}
        </div>
      </div>
    </Page>
  );
}
