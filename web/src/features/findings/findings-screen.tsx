import { groupBy } from "@rolegrid/shared/collections";
import { count } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { roleSetIds } from "~/entities/analysis/change-report";
import type { SerializableFinding } from "~/entities/analysis/jobs";
import type { MatrixChange } from "~/entities/analysis/matrix-change";
import { runJob } from "~/entities/analysis/run-job";
import { useDraftChange } from "~/entities/analysis/use-job";
import { setDismissal } from "~/entities/findings/queries";
import { useFindings } from "~/entities/findings/use-findings";
import { PeopleList } from "~/entities/members/people-list";
import { BrokenRules, SeverityBadge } from "~/entities/rules/broken-rules";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { toastError } from "~/lib/toasts";
import { useAction } from "~/lib/use-action";
import { FormDialog } from "~/ui/dialog";
import { TextAreaField } from "~/ui/field";
import { Page } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { Empty, Pending } from "~/ui/states";

function FindingLine({
  finding,
  matrixChange,
  onDismiss,
}: {
  finding: SerializableFinding;
  matrixChange: MatrixChange;
  onDismiss(): void;
}): ReactNode {
  const { slug, canEdit, edit, href, may } = useWorkspace();
  const { message, role, resource, condition, people, fixLabel } = finding;
  const { memberSnapshot } = matrixChange;
  const fix = (): Promise<unknown> =>
    runJob({ slug, matrixChange, name: "fix", args: [finding.id] }).then(({ edits }) => edit(edits), toastError);
  const place =
    condition !== undefined
      ? { to: href("conditions", { condition }), words: "Go to condition" }
      : (role ?? resource) !== undefined && {
          to: href("", { role, resource }),
          words: `Go to ${resource === undefined ? "role" : role === undefined ? "resource" : "cell"}`,
        };
  return (
    <li className="flex flex-wrap items-baseline gap-x-4 gap-y-1 py-2">
      <p className="min-w-0 flex-1 basis-72">{message}</p>
      <p className="flex flex-wrap gap-x-4 text-sm">
        {place && (
          <Link className="link" to={place.to}>
            {place.words}
          </Link>
        )}
        {fixLabel && canEdit && (
          <button type="button" className="link text-left" onClick={fix}>
            {fixLabel}
          </button>
        )}
        {may("finding:dismiss") && (
          <button type="button" className="link" onClick={onDismiss}>
            Dismiss
          </button>
        )}
      </p>
      {people && (
        <div className="basis-full">
          <PeopleList roleSets={roleSetIds(memberSnapshot, people)} at={memberSnapshot.at} />
        </div>
      )}
    </li>
  );
}

export function FindingsScreen(): ReactNode {
  const { slug, isDraft, baseVersion, may } = useWorkspace();
  const { found, query } = useFindings(useDraftChange());
  const [dismissing, setDismissing] = useState<SerializableFinding>();
  const action = useAction();
  if (!found) return <Pending query={query} />;
  const { violations, open, dismissed } = found;
  return (
    <Page
      title="Findings"
      lead={`Broken rules and likely mistakes in ${isDraft ? "this draft" : `v${baseVersion}`}. A fix goes into a draft.`}
    >
      {violations.length + open.length === 0 && (
        <Empty title="No findings">Every rule holds, and the built-in checks notice nothing.</Empty>
      )}
      <div className="flex flex-col gap-2.5">
        <BrokenRules report={found} violations={violations} isOpen />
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
                    <FindingLine
                      key={finding.id}
                      finding={finding}
                      matrixChange={found}
                      onDismiss={() => setDismissing(finding)}
                    />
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
                      onClick={() => action.mutate(() => setDismissal(slug, finding, null))}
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
          onSubmit={({ text }) => setDismissal(slug, dismissing, text("reason"))}
        >
          <p className="text-muted">{dismissing.message}</p>
          <TextAreaField label="Reason" name="reason" required hint="It comes back if what it rests on changes." />
        </FormDialog>
      )}
    </Page>
  );
}
