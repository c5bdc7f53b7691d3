import { dayOf } from "@rolegrid/shared/text/day";
import { formatNumber } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { formatDay } from "~/lib/format";
import { Badge } from "~/ui/badge";
import type { AccessReview } from "./queries";

export function ReviewProgress({ review }: { review: AccessReview }): ReactNode {
  const { items, decided, revoked, due, closedAt } = review;
  const isOverdue = closedAt === null && due < dayOf();
  return (
    <span className="flex flex-wrap items-center gap-x-2 text-muted text-sm">
      <span aria-hidden className="h-1.5 w-24 overflow-hidden rounded-full bg-line">
        <span className="block h-full bg-accent" style={{ width: `${(100 * decided) / Math.max(1, items)}%` }} />
      </span>
      {formatNumber(decided)} of {formatNumber(items)} decided, {formatNumber(revoked)} revoked ·{" "}
      {closedAt === null ? `due ${formatDay(due)}` : `closed ${formatDay(closedAt)}`}
      {isOverdue && <Badge tone="maybe">overdue</Badge>}
    </span>
  );
}
