import type { ReactNode } from "react";
import { Badge } from "~/components/badge";
import type { Review } from "~/lib/api";

const WORDS = {
  "in-review": "in review",
  "changes-requested": "changes requested",
  approved: "approved",
};

export function StateBadge({ state }: Pick<Review, "state">): ReactNode {
  return state !== "draft" && <Badge tone="accent">{WORDS[state]}</Badge>;
}
