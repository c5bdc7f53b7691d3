import { downloadName } from "@rolegrid/shared/export/output";
import type { Preview } from "@rolegrid/shared/export/preview";
import { formatNumber } from "@rolegrid/shared/text/words";
import { useMutation } from "@tanstack/react-query";
import { Copy, Download, FolderArchive } from "lucide-react";
import { type ReactNode, useState } from "react";
import { copyText } from "~/lib/clipboard";
import { Button, buttonClass } from "~/ui/button";
import { Segmented } from "~/ui/segmented";
import { Empty, ErrorNotice } from "~/ui/states";
import { CodeBlock } from "./code-block";
import { type ExportQuery, fetchExportText } from "./queries";

interface Props {
  files: Preview["files"];
  /** The start of download names, such as "shop-v3". */
  stem: string;
  urlOf(part: Pick<ExportQuery, "as" | "file">): string;
}

export function FilePreview({ files, stem, urlOf }: Props): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const copy = useMutation({
    async mutationFn({ name, start, isCut }: Preview["files"][number]) {
      const text = isCut ? await fetchExportText(urlOf({ file: name })) : start;
      await copyText(text ?? "", name);
    },
  });
  const file = files.find(({ name }) => name === chosen) ?? files[0];
  if (!file) return null;
  // Every export includes a README, which does not count.
  const isOneFile = files.length === 2;
  const options = files.map(({ name }) => ({ value: name, label: downloadName(name, stem, files) }));
  return (
    <section aria-label="Preview" className="card flex shrink-0 flex-col overflow-hidden">
      <div className="flex flex-wrap items-center gap-2 border-b bg-sunken px-3 py-2">
        <Segmented label="File" options={options} value={file.name} onChange={setChosen} className="text-sm" />
        <p className="flex-1 whitespace-nowrap text-muted text-sm">
          {formatNumber(Math.ceil(file.bytes / 1000))} kB{file.isCut && " · only its start is shown"}
        </p>
        <div className="flex flex-wrap gap-2">
          {file.start !== undefined && (
            <Button icon={Copy} onClick={() => copy.mutate(file)}>
              Copy
            </Button>
          )}
          <a href={urlOf({ file: file.name })} download className={buttonClass(isOneFile ? "primary" : "plain")}>
            <Download size={15} aria-hidden /> Download
          </a>
          <a href={urlOf({ as: "zip" })} download className={buttonClass(isOneFile ? "plain" : "primary")}>
            <FolderArchive size={15} aria-hidden /> Download all as zip
          </a>
        </div>
      </div>
      <ErrorNotice error={copy.error} />
      {file.start === undefined ? (
        <Empty title="This file is not text">Download it to open it.</Empty>
      ) : (
        <CodeBlock key={file.name} className="h-56" text={file.start} />
      )}
    </section>
  );
}
