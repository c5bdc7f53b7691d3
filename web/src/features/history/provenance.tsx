import { count, listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import type { Version } from "~/entities/api/client";
import { describeApprovedNewcomers } from "~/entities/change-requests/approvals";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";

/** Who edited, approved or objected to a version. It renders nothing if only the publisher was involved. */
export function Provenance({ version }: { version: Version }): ReactNode {
  const { editors, approvals, emergency, newcomers, changeRequests = [] } = version.provenance;
  const review = useWorkspace().overview.followUps.find(
    ({ kind, toVersion }) => kind === "emergency" && toVersion === version.number,
  )?.review;
  const approvers = approvals.map(({ authorName, membersLosing, membersGaining }) =>
    membersLosing === version.membersLosing && membersGaining === version.membersGaining
      ? authorName
      : `${authorName} (when ${count(membersLosing, "person", "people")} would lose access and ${membersGaining} gain)`,
  );
  const sentences = [
    editors.some(({ id }) => id !== version.authorId) && `Edited by ${listOf(editors.map(({ name }) => name))}.`,
    approvers.length > 0 && `Approved by ${listOf(approvers)}.`,
    // The screens already show the version's own counts of visitors and new users.
    ...(newcomers ? [] : new Set(approvals.map(describeApprovedNewcomers))),
    ...changeRequests.map(
      ({ authorName, text, outdated }) =>
        `Published over ${outdated ? "an outdated" : "a standing"} request for changes by ${authorName}: "${text}"`,
    ),
    ...new Set(
      approvals.filter(({ reason }) => reason !== version.reason).map(({ reason }) => `The request said: "${reason}"`),
    ),
    emergency && !review && "Published without its approvals, and not reviewed yet.",
    review &&
      `Reviewed afterwards by ${review.authorName}, ${formatTime(review.createdAt)}${review.text ? `: ${review.text}` : "."}`,
  ].filter(Boolean);
  return sentences.length > 0 && <p className="text-muted text-sm">{sentences.join(" ")}</p>;
}
