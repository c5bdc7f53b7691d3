import { newcomersInWords } from "@rolegrid/shared/compare/newcomers";
import type { Review } from "~/entities/api/client";

/** What an approval lets visitors and new users gain and lose. Empty if nothing, or if release 0.1.0 recorded it. */
export function approvedForNewcomers(approval: Review["approvals"][number]): string {
  const { visitorLosses = 0, visitorGains = 0, newUserLosses = 0, newUserGains = 0 } = approval;
  const words = newcomersInWords({ visitorLosses, visitorGains, newUserLosses, newUserGains });
  return words && `The approval covers this: ${words}`;
}
