import { groupBy } from "@rolegrid/shared/collections";
import { capitalise, formatNumber } from "@rolegrid/shared/text/words";
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge";
import { Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import type { Finding } from "./queries";

const CODE = "whitespace-pre-wrap break-all rounded-md px-2.5 py-1.5 font-mono text-xs";

interface LineProps extends Pick<Finding, "subject" | "message" | "file" | "line" | "evidence" | "fix"> {
  badges?: ReactNode;
}

/** A list item for a route or a finding. It expands to show the source lines behind it. */
export function EvidenceLine({ subject, message, file, line, evidence, fix, badges }: LineProps): ReactNode {
  const head = (
    <span className="min-w-0 flex-1">
      <span className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <span className="min-w-0 break-all font-medium">{subject}</span>
        {badges}
        <span className="min-w-0 break-all font-mono text-muted text-xs sm:ml-auto">{file && `${file}:${line}`}</span>
      </span>
      <span className="block text-muted">{message}</span>
    </span>
  );
  if (evidence.length === 0 && !fix) return <li className="flex py-2.5 pr-4 pl-10">{head}</li>;
  return (
    <li>
      <details className="group">
        <summary className="flex list-none gap-2 px-4 py-2.5 -outline-offset-2! hover:bg-sunken">
          <ChevronRight size={16} aria-hidden className="mt-0.5 shrink-0 text-muted group-open:rotate-90" />
          {head}
        </summary>
        <div className="flex flex-col gap-2.5 pt-1 pr-4 pb-3.5 pl-10">
          {evidence.map((one) => (
            <figure key={`${one.file}:${one.line}`}>
              <figcaption className="mb-1 break-all text-muted text-sm">
                {capitalise(one.note)} · {one.file}:{one.line}
              </figcaption>
              <pre className={`${CODE} bg-fill`}>{one.text}</pre>
            </figure>
          ))}
          {fix && (
            <figure>
              <figcaption className="mb-1 font-medium text-sm">To guard it</figcaption>
              <pre className={`${CODE} bg-accent-soft`}>{fix}</pre>
            </figure>
          )}
        </div>
      </details>
    </li>
  );
}

export function FindingList({ title, findings }: { title: string; findings: readonly Finding[] }): ReactNode {
  if (findings.length === 0) return null;
  return (
    <Section title={`${title} (${formatNumber(findings.length)})`}>
      <ShowMore items={findings} step={20}>
        {(shown) => (
          <ul className="card divide-y overflow-hidden">
            {shown.map((finding) => (
              <EvidenceLine
                key={`${finding.id} ${finding.line}`}
                {...finding}
                badges={finding.isNew && <Badge tone="accent">new</Badge>}
              />
            ))}
          </ul>
        )}
      </ShowMore>
    </Section>
  );
}

/** One list for each severity. The report already has the most severe findings first. */
export function BySeverity({ findings }: { findings: readonly Finding[] }): ReactNode {
  return [...groupBy(findings, ({ severity }) => severity)].map(([severity, group]) => (
    <FindingList key={severity} title={capitalise(severity)} findings={group} />
  ));
}
