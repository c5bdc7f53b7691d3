import type { ReactNode } from "react";
import { DownloadLink } from "~/components/download-link";
import { PanelSection } from "~/components/page";
import { matrixApi } from "~/lib/api";
import type { ChangeReport } from "~/lib/change-report";
import { useWorkspace } from "~/lib/workspace";
import type { Span } from "./loss-usage";

interface Props {
  span: Span;
  report: ChangeReport;
}

export function ReportDownloads({ span, report: { population } }: Props): ReactNode {
  const { slug } = useWorkspace();
  const offer = (format: "markdown" | "csv", label: string): ReactNode => (
    <DownloadLink
      request={() => matrixApi.report.$get({ param: { slug }, query: { format, at: population.at ?? 0, ...span } })}
    >
      {label}
    </DownloadLink>
  );
  return (
    <PanelSection title="Download">
      {offer("markdown", "Change report (Markdown)")}
      {population.roleSets.length > 0 && offer("csv", "Affected people (CSV)")}
    </PanelSection>
  );
}
