import type { ReactNode } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import { DownloadLink } from "~/entities/downloads/download-link";
import { useWorkspace } from "~/entities/workspace/workspace";
import { PanelSection } from "~/ui/page";
import type { ChangeRef } from "./loss-usage";
import { requestReportFile } from "./queries";

interface Props {
  changeRef: ChangeRef;
  report: ChangeReport;
}

export function ReportDownloads({ changeRef, report: { memberSnapshot } }: Props): ReactNode {
  const { slug } = useWorkspace();
  const offer = (format: "markdown" | "csv", label: string): ReactNode => (
    <DownloadLink request={() => requestReportFile(slug, { format, at: memberSnapshot.at ?? 0, ...changeRef })}>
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
