import type { ReactNode } from "react";
import { Badge } from "~/components/badge";
import type { Review } from "~/lib/api";

const WORDS = {
  draft: "draft",
  "in-review": "in review",
  "changes-requested": "changes requested",
  approved: "approved",
};

export function StateBadge({ state }: Pick<Review, "state">): ReactNode {
  return <Badge tone={state === "draft" ? "plain" : "accent"}>{WORDS[state]}</Badge>;
}
