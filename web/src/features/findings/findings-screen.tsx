import { groupBy } from "@rolegrid/shared/collections";
import type { Finding } from "@rolegrid/shared/findings/finding";
import { count } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { BrokenRules, SeverityBadge } from "~/components/broken-rules";
import { FormDialog } from "~/components/dialog";
import { TextAreaField } from "~/components/field";
import { Page } from "~/components/page";
import { PeopleList } from "~/components/people-list";
import { ShowMore } from "~/components/show-more";
import { Empty } from "~/components/states";
import { matrixApi } from "~/lib/api";
import { roleSetIds, useDraftReport } from "~/lib/change-report";
import { useFindings } from "~/lib/findings";
import { formatTime } from "~/lib/format";
import { change, useAction } from "~/lib/live";
import { useRuleVerdict } from "~/lib/rule-verdict";
import { useWorkspace } from "~/lib/workspace";

function FindingLine({ finding, onDismiss }: { finding: Finding; onDismiss(): void }): ReactNode {
  const { population, canEdit, edit, href, may } = useWorkspace();
  const { message, role, resource, condition, people, fix } = finding;
  const place =
    condition !== undefined
      ? { to: href("conditions"), words: "Go to conditions" }
      : (role ?? resource) !== undefined && {
          to: href("", { role, resource }),
          words: `Go to ${resource === undefined ? "role" : role === undefined ? "row" : "cell"}`,
        };
  return (
    <li className="flex flex-col gap-1 py-2">
      <p>{message}</p>
      {people && <PeopleList roleSets={roleSetIds(population, people)} at={population.at} />}
      <p className="flex flex-wrap gap-x-4 text-sm">
        {place && (
          <Link className="link" to={place.to}>
            {place.words}
          </Link>
        )}
        {fix && canEdit && (
          <button type="button" className="link text-left" onClick={() => edit(fix.edits())}>
            {fix.label}
          </button>
        )}
        {may("finding:dismiss") && (
          <button type="button" className="link" onClick={onDismiss}>
            Dismiss
          </button>
        )}
      </p>
    </li>
  );
}

export function FindingsScreen(): ReactNode {
  const { slug, isDraft, baseVersion, may } = useWorkspace();
  const report = useDraftReport();
  const violations = useRuleVerdict(report).open;
  const { open, dismissed } = useFindings(report);
  const [dismissing, setDismissing] = useState<Finding>();
  const action = useAction();
  const setReason = ({ id, message }: Finding, reason: string | null): Promise<unknown> =>
    change(
      matrixApi.dismissals[":id"].$put({ param: { slug, id }, json: { reason, finding: message.slice(0, 1000) } }),
    );
  return (
    <Page
      title="Findings"
      lead={`Broken rules and likely mistakes in ${isDraft ? "this draft" : `v${baseVersion}`}. A fix goes into a draft.`}
    >
      {violations.length + open.length === 0 && (
        <Empty title="No findings">Every rule holds, and the built-in checks notice nothing.</Empty>
      )}
      <div className="flex flex-col gap-2.5">
        <BrokenRules report={report} violations={violations} isOpen />
        {[...groupBy(open, ({ check }) => check)].map(([check, findings]) => (
          <article key={check.name} aria-label={check.title} className="card flex flex-col px-4 pt-3 pb-1.5">
            <h2 className="font-semibold">
              {check.title} <SeverityBadge severity={check.severity} />
            </h2>
            <p className="text-muted text-sm">{check.explanation}</p>
            <ShowMore items={findings} step={5}>
              {(shown) => (
                <ul className="mt-2 divide-y border-t">
                  {shown.map((finding) => (
                    <FindingLine key={finding.id} finding={finding} onDismiss={() => setDismissing(finding)} />
                  ))}
                </ul>
              )}
            </ShowMore>
          </article>
        ))}
      </div>
      {dismissed.length > 0 && (
        <details>
          <summary className="text-muted">{count(dismissed.length, "dismissed finding")}</summary>
          <ul className="card mt-2 divide-y">
            {dismissed.map(([finding, { reason, authorName, createdAt }]) => (
              <li key={finding.id} className="px-4 py-2">
                {finding.message}
                <p className="text-muted text-sm">
                  {authorName}, {formatTime(createdAt)}: {reason}{" "}
                  {may("finding:dismiss") && (
                    <button
                      type="button"
                      className="link"
                      onClick={() => action.mutate(() => setReason(finding, null))}
                    >
                      Bring it back
                    </button>
                  )}
                </p>
              </li>
            ))}
          </ul>
        </details>
      )}
      {dismissing && (
        <FormDialog
          title="Dismiss this finding"
          submitLabel="Dismiss"
          onClose={() => setDismissing(undefined)}
          onSubmit={({ text }) => setReason(dismissing, text("reason"))}
        >
          <p className="text-muted">{dismissing.message}</p>
          <TextAreaField label="Reason" name="reason" required hint="It comes back if what it rests on changes." />
        </FormDialog>
      )}
    </Page>
  );
}
