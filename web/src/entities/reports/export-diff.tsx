import { EXPORT_TARGETS } from "@rolegrid/shared/export/registry";
import clsx from "clsx";
import { type ReactNode, useState } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import { useJob } from "~/entities/analysis/use-job";
import { Segmented } from "~/ui/segmented";
import { ShowMore } from "~/ui/show-more";
import { Notice, Pending } from "~/ui/states";

const FORMATS = ["typescript", "sql", "markdown", "json"] as const;
type Format = (typeof FORMATS)[number];

const OPTIONS = FORMATS.map((value) => ({ value, label: EXPORT_TARGETS[value].title }));
const LINE_CLASSES: Record<string, string> = {
  "+": "bg-allow-soft text-allow",
  "-": "bg-deny-soft text-deny",
  "@": "bg-sunken text-muted",
};

export function ExportDiff({ report }: { report: ChangeReport }): ReactNode {
  const [format, setFormat] = useState<Format>("typescript");
  const query = useJob("exportDiff", report, format);
  const lines = query.isPlaceholderData ? undefined : query.data?.lines;
  return (
    <div className="flex flex-col gap-3">
      <Segmented label="Export" options={OPTIONS} value={format} onChange={setFormat} className="self-start" />
      {lines === undefined && <Pending query={query} />}
      {lines === null && <Notice>Too many lines change to show here. The matrix diff has every cell.</Notice>}
      {lines?.length === 0 && <p className="text-muted">This export stays the same.</p>}
      <ShowMore items={[...(lines ?? []).entries()]} step={300}>
        {(shown) => (
          <section aria-label="Changed lines" className="card overflow-hidden font-mono text-xs leading-relaxed">
            {shown.map(([position, line]) => (
              <div
                key={position}
                className={clsx(
                  "whitespace-pre-wrap break-all py-px pr-3 pl-7 -indent-4",
                  LINE_CLASSES[line.charAt(0)],
                )}
              >
                {line}
              </div>
            ))}
          </section>
        )}
      </ShowMore>
    </div>
  );
}
