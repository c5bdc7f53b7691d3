import { listOf } from "@rolegrid/shared/text/words";
import type { Overview, Version } from "~/entities/api/client";

export function describeApproval(
  { number, provenance: { approvals, emergency } }: Version,
  { followUps }: Overview,
  formatDate: (time: number) => string,
): string {
  const byWhomAndWhen = ({ authorName, createdAt }: { authorName: string; createdAt: number }): string =>
    `${authorName} on ${formatDate(createdAt)}`;
  const review = followUps.find(({ kind, toVersion }) => kind === "emergency" && toVersion === number)?.review;
  const sentences = [
    approvals.length > 0 && `Approved by ${listOf(approvals.map(byWhomAndWhen))}.`,
    emergency &&
      `Published in an emergency, and ${review ? `reviewed afterwards by ${byWhomAndWhen(review)}` : "not reviewed yet"}.`,
  ].filter(Boolean);
  return sentences.join(" ") || (number === 1 ? "None: it came with the first version." : "None was required.");
}
