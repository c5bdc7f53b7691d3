import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Rule } from "@rolegrid/shared/matrix/schema";
import { setExceptions } from "@rolegrid/shared/rules/fixes";
import { describeException, describeRule } from "@rolegrid/shared/rules/sentences";
import { dayOf } from "@rolegrid/shared/text/day";
import { Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useDraftChange, useJob } from "~/entities/analysis/use-job";
import { Violations } from "~/entities/rules/violations";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Badge } from "~/ui/badge";
import { Button, IconButton } from "~/ui/button";
import { Page } from "~/ui/page";
import { Empty, Pending } from "~/ui/states";
import { RuleDialog } from "./rule-dialog";

function Exceptions({ rule }: { rule: Rule }): ReactNode {
  const { matrix, canEdit, edit } = useWorkspace();
  const { exceptions = [] } = rule;
  if (exceptions.length === 0) return null;
  return (
    <ul aria-label="Exceptions" className="flex flex-col gap-1 border-t pt-2.5">
      {[...exceptions.entries()].map(([position, exception]) => (
        <li key={position} className="flex items-baseline gap-3">
          <span className="min-w-0 flex-1">
            <Badge>{exception.until < dayOf() ? "ended" : "exception"}</Badge> {describeException(matrix, exception)}
          </span>
          {canEdit && (
            <button
              type="button"
              className="link text-sm"
              onClick={() => edit([setExceptions(rule, exceptions.toSpliced(position, 1))])}
            >
              Remove
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}

export function RulesScreen(): ReactNode {
  const { matrix, canEdit, edit } = useWorkspace();
  const job = useJob("violations", useDraftChange());
  const [editing, setEditing] = useState<{ rule?: Rule }>();
  const add = canEdit && (
    <Button tone="primary" icon={Plus} onClick={() => setEditing({})}>
      Add rule
    </Button>
  );
  const report = job.data;
  if (!report) return <Pending query={job} />;
  const hasRules = matrix.rules.length > 0;
  return (
    <Page
      title="Rules"
      lead="What must stay true. A draft that newly breaks a rule cannot be published, unless the rule only warns."
      actions={hasRules && add}
    >
      {!hasRules && (
        <Empty title="No rules yet" actions={add}>
          Such as "Guests never have anything of high risk", or "Nobody both creates and approves payments".
        </Empty>
      )}
      <div className="flex flex-col gap-2.5">
        {matrix.rules.map((rule) => {
          const broken = report.violations.filter((violation) => violation.rule.key === rule.key);
          const isWarning = rule.severity === "warning";
          return (
            <article key={rule.key} aria-label={nameOf(rule)} className="card flex flex-col gap-2.5 px-4 py-3">
              <div className="flex items-start gap-1">
                <div className="min-w-0 flex-1">
                  <h2 className="font-semibold">
                    {nameOf(rule)} {broken.length > 0 && <Badge tone={isWarning ? "maybe" : "deny"}>broken</Badge>}
                    {broken.length === 0 && report.after.rules.includes(rule) && <Badge>holds</Badge>}{" "}
                    {isWarning && <Badge>warning only</Badge>}
                  </h2>
                  <p className="text-muted">{describeRule(matrix, rule)}</p>
                </div>
                {canEdit && (
                  <IconButton label={`Edit ${nameOf(rule)}`} icon={Pencil} onClick={() => setEditing({ rule })} />
                )}
                {canEdit && (
                  <IconButton
                    label={`Delete ${nameOf(rule)}`}
                    icon={Trash2}
                    onClick={() => edit([{ type: "remove", list: "rules", key: rule.key }])}
                  />
                )}
              </div>
              {broken.length > 0 && <hr />}
              <Violations report={report} violations={broken} isOpen />
              <Exceptions rule={rule} />
            </article>
          );
        })}
      </div>
      {editing && <RuleDialog rule={editing.rule} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
