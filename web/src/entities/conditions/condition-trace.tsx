import { conditionHolds, type Facts } from "@rolegrid/shared/access/conditions";
import { diagnose } from "@rolegrid/shared/access/diagnose";
import { describeCondition } from "@rolegrid/shared/access/sentences";
import type { Condition } from "@rolegrid/shared/matrix/schema";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge";

/** Shows whether a condition, and each of its parts, holds for the facts. */
export function ConditionTrace({ condition, facts }: { condition: Condition; facts: Facts }): ReactNode {
  const { key, when } = condition;
  const holds = conditionHolds(condition, facts);
  const [title, parts] =
    when && "all" in when
      ? ["All of these:", when.all]
      : when && "any" in when
        ? ["Any of these:", when.any]
        : [describeCondition(condition), []];
  const reason = parts.length === 0 && diagnose(condition, facts);
  return (
    <div className="flex flex-col gap-1.5">
      <p>
        <Badge tone={holds ? "allow" : "deny"}>{String(holds)}</Badge> {title}
        {reason && <span className="text-muted"> Here, {reason}.</span>}
      </p>
      {[...parts.entries()].map(([position, part]) => (
        <div key={position} className="ml-3 border-l pl-3">
          <ConditionTrace condition={{ key, when: part }} facts={facts} />
        </div>
      ))}
    </div>
  );
}
