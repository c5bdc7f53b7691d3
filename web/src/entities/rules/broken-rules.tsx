import { groupBy } from "@rolegrid/shared/collections";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { describeRule } from "@rolegrid/shared/rules/sentences";
import { isError } from "@rolegrid/shared/rules/violation";
import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { Badge } from "~/ui/badge";
import { Violations } from "./violations";

export function SeverityBadge({ severity }: { severity: "error" | "warning" | "info" }): ReactNode {
  return (
    <Badge tone={({ error: "deny", warning: "maybe", info: "plain" } as const)[severity]}>
      {severity === "info" ? "note" : severity}
    </Badge>
  );
}

/** A card for each rule, errors first. */
export function BrokenRules({ violations, ...props }: ComponentProps<typeof Violations>): ReactNode {
  const rules = [...groupBy(violations, ({ rule }) => rule)].sort(
    ([a], [b]) => Number(isError(b)) - Number(isError(a)),
  );
  return rules.map(([rule, broken]) => (
    <article
      key={rule.key}
      className={clsx("card flex flex-col gap-2.5 px-4 py-3", isError(rule) && "border-deny/50!")}
    >
      <div>
        <h3 className="font-semibold">
          {nameOf(rule)} <SeverityBadge severity={rule.severity ?? "error"} />
        </h3>
        <p className="text-muted text-sm">{describeRule(props.report.after, rule)}</p>
      </div>
      <Violations {...props} violations={broken} />
    </article>
  ));
}
