import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { describeRule } from "@rolegrid/shared/rules/sentences";
import type { ReactNode } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import { BrokenRules } from "~/entities/rules/broken-rules";
import { Violations } from "~/entities/rules/violations";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Badge } from "~/ui/badge";
import { Section } from "~/ui/page";

export function RuleSections({ report }: { report: ChangeReport }): ReactNode {
  const { added, weakenings } = report.verdict;
  const isOpen = useWorkspace().matrix === report.after;
  return (
    <>
      {added.length > 0 && (
        <Section title="Breaks rules">
          <BrokenRules report={report} violations={added} isOpen={isOpen} />
        </Section>
      )}
      {weakenings.length > 0 && (
        <Section title="Weakens rules">
          {weakenings.map(({ rule, causes, violations }) => (
            <article key={rule.key} className="card flex flex-col gap-2 border-maybe/50! px-4 py-3">
              <div>
                <h3 className="font-semibold">
                  {nameOf(rule)} <Badge tone="maybe">weakened</Badge>
                </h3>
                <p className="text-muted text-sm">{describeRule(report.before, rule)}</p>
              </div>
              {causes.map((cause) => (
                <p key={cause}>{cause}</p>
              ))}
              {violations.length > 0 && (
                <h4 className="border-t pt-2 font-semibold text-muted text-sm">Passes only because of that</h4>
              )}
              <Violations report={report} violations={violations} isOpen={false} />
            </article>
          ))}
        </Section>
      )}
    </>
  );
}
