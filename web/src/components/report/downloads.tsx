import type { ReactNode } from "react";
import { PanelSection } from "~/components/page";
import { matrixApi, succeeded } from "~/lib/api";
import type { ChangeReport } from "~/lib/change-report";
import { saveReply } from "~/lib/download";
import { useAction } from "~/lib/live";
import { useWorkspace } from "~/lib/workspace";
import type { Span } from "./loss-usage";

interface Props {
  span: Span;
  report: ChangeReport;
}

export function ReportDownloads({ span, report: { population } }: Props): ReactNode {
  const { slug } = useWorkspace();
  const action = useAction();
  const offer = (format: "markdown" | "csv", label: string): ReactNode => {
    const request = { param: { slug }, query: { format, at: population.at ?? 0, ...span } };
    return (
      <button
        type="button"
        className="link self-start text-left"
        onClick={() => action.mutate(() => succeeded(matrixApi.report.$get(request)).then(saveReply))}
      >
        {label}
      </button>
    );
  };
  return (
    <PanelSection title="Download">
      {offer("markdown", "Change report (Markdown)")}
      {population.roleSets.length > 0 && offer("csv", "Affected people (CSV)")}
    </PanelSection>
  );
}
