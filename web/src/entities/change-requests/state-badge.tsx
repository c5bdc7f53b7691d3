import type { ReactNode } from "react";
import type { Review } from "~/entities/api/client";
import { Badge } from "~/ui/badge";

const LABELS = {
  "in-review": "in review",
  "changes-requested": "changes requested",
  approved: "approved",
};

export function StateBadge({ state }: Pick<Review, "state">): ReactNode {
  return state !== "draft" && <Badge tone="accent">{LABELS[state]}</Badge>;
}
