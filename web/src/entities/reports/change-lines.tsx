import type { AccessChange } from "@rolegrid/shared/compare/change";
import type { ReactNode } from "react";
import { itemIn, namesIn, riskOf } from "~/entities/analysis/change-report";
import type { MatrixPair } from "~/entities/analysis/matrix-change";
import { AccessChangeMarks } from "~/ui/access-mark";
import { RiskBadge } from "~/ui/badge";
import { ShowMore } from "~/ui/show-more";

export function ChangeLine({
  report,
  change,
  children,
}: {
  report: MatrixPair;
  change: AccessChange;
  children: ReactNode;
}): ReactNode {
  const redefined = change.change === "altered" && String(change.before) === String(change.after);
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
      <span className="min-w-0 flex-1 basis-48">{children}</span>
      <AccessChangeMarks matrices={report} change={change} />
      <span className="min-w-16 text-muted text-sm md:text-right">
        {redefined ? "condition redefined" : change.change}
      </span>
    </div>
  );
}

/** One line for each changed resource, highest risk first. */
export function ChangeLines({
  report,
  changes,
  where,
}: {
  report: MatrixPair;
  changes: readonly AccessChange[];
  /** What follows a resource's name, such as " in globex". */
  where?: ReactNode;
}): ReactNode {
  return (
    <ShowMore items={changes.toSorted((a, b) => riskOf(report, b.resource) - riskOf(report, a.resource))} step={8}>
      {(shown) =>
        shown.map((change) => (
          <ChangeLine key={change.resource} report={report} change={change}>
            {namesIn(report, "resources", [change.resource])}
            {where} <RiskBadge risk={itemIn(report, "resources", change.resource)?.risk} />
          </ChangeLine>
        ))
      }
    </ShowMore>
  );
}

export function ReportCard({ title, children }: { title: ReactNode; children: ReactNode }): ReactNode {
  return (
    <article className="card flex flex-col gap-2.5 px-4 py-3">
      <h3 className="font-semibold">{title}</h3>
      {children}
    </article>
  );
}
