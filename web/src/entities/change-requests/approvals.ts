import { newcomersInWords } from "@rolegrid/shared/compare/newcomers";
import type { Review } from "~/entities/api/client";

/** Says what visitors and new users gain and lose under an approval. Approvals from release 0.1.0 lack these counts. */
export function describeApprovedNewcomers(approval: Review["approvals"][number]): string {
  const { visitorLosses = 0, visitorGains = 0, newUserLosses = 0, newUserGains = 0 } = approval;
  const words = newcomersInWords({ visitorLosses, visitorGains, newUserLosses, newUserGains });
  return words && `The approval covers this: ${words}`;
}
