import type { Preview } from "@rolegrid/shared/export/preview";
import { EXPORT_TARGETS } from "@rolegrid/shared/export/registry";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { Page, PanelSection } from "~/components/page";
import { Notice, Pending } from "~/components/states";
import { succeeded, versionApi } from "~/lib/api";
import { FIXED } from "~/lib/queries";
import { useQueryParams } from "~/lib/use-params";
import { useWorkspace } from "~/lib/workspace";
import { CodeBlock } from "./code-block";
import { ExportOptions } from "./export-options";
import { FilePreview } from "./file-preview";
import { TargetList } from "./target-list";
import { type ExportQuery, useExportQuery } from "./use-export-query";

export function ExportScreen(): ReactNode {
  const { slug, baseVersion, isDraft, href } = useWorkspace();
  const [, changeParams] = useQueryParams();
  const { query } = useExportQuery();
  const target = EXPORT_TARGETS[query.format];
  const addressOf = (part: Pick<ExportQuery, "as" | "file">): string =>
    `/api${versionApi.export.$path({ param: { slug, number: baseVersion }, query: { ...query, ...part } })}`;

  const address = addressOf({ as: "preview" });
  const preview = useQuery({
    ...FIXED,
    gcTime: 0,
    queryKey: ["export", address],
    queryFn: async ({ signal }): Promise<Preview> => (await succeeded(fetch(address, { signal }))).json(),
  });
  const { files, targets = [] } = preview.data ?? {};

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
            <h2 className="font-semibold text-[0.9375rem]">{target.title}</h2>
            <p className="text-muted">{target.purpose}</p>
          </div>
          <ExportOptions />
          {targets.flatMap(({ format, notes }) => notes.map((note) => <Notice key={format + note}>{note}</Notice>))}
          {files ? (
            <>
              <PanelSection title="How to use it">
                <CodeBlock className="max-h-50 rounded-lg bg-sunken" text={targets[0]?.usage ?? ""} />
              </PanelSection>
              <FilePreview key={query.format} files={files} stem={`${slug}-v${baseVersion}`} addressOf={addressOf} />
            </>
          ) : (
            <Pending query={preview} />
          )}
        </div>
      </div>
    </Page>
  );
}
