import type { ReactNode } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import { matrixApi } from "~/entities/api/client";
import { DownloadLink } from "~/entities/downloads/download-link";
import { useWorkspace } from "~/entities/workspace/workspace";
import { PanelSection } from "~/ui/page";
import type { Span } from "./loss-usage";

interface Props {
  span: Span;
  report: ChangeReport;
}

export function ReportDownloads({ span, report: { memberSnapshot } }: Props): ReactNode {
  const { slug } = useWorkspace();
  const offer = (format: "markdown" | "csv", label: string): ReactNode => (
    <DownloadLink
      request={() => matrixApi.report.$get({ param: { slug }, query: { format, at: memberSnapshot.at ?? 0, ...span } })}
    >
      {label}
    </DownloadLink>
  );
  return (
    <PanelSection title="Download">
      {offer("markdown", "Change report (Markdown)")}
      {memberSnapshot.roleSets.length > 0 && offer("csv", "Affected people (CSV)")}
    </PanelSection>
  );
}
