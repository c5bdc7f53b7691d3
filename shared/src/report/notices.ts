import type { Access } from "../access/access";
import { conditionNames } from "../access/sentences";
import { type AccessChange, loses } from "../compare/change";
import { findByKey, nameOf } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import type { Member } from "../members/member";
import type { ChangeStory } from "./change-story";

/** One text for everyone with exactly the same changes. It names no other person. */
export interface Notice {
  subject: string;
  text: string;
  members: Member[];
}

const limitsOf = (matrix: Matrix, access: Access): string | undefined =>
  typeof access === "string" ? undefined : conditionNames(matrix, access);

function lineOf({ before, after }: ChangeStory, change: AccessChange): string {
  const { resource: key } = change;
  const name = nameOf(findByKey(after.resources, key) ?? findByKey(before.resources, key) ?? { key });
  const limits = limitsOf(after, change.after);
  if (change.change === "altered" && limits === limitsOf(before, change.before))
    return `- ${name} (${limits} has a new meaning)`;
  return limits ? `- ${name} (only: ${limits})` : `- ${name}`;
}

/** For those who lose something, largest cohort first. */
export function noticesOf(story: ChangeStory, { when, why }: { when: string; why: string }): Notice[] {
  const subject = `Your access to ${story.after.name} is changing`;
  return story.cohorts().flatMap((cohort) => {
    if (!cohort.changes.some(({ change }) => loses(change))) return [];
    const part = (title: string, kinds: AccessChange["change"][]): string[] => {
      const lines = cohort.changes
        .filter(({ change }) => kinds.includes(change))
        .map((change) => lineOf(story, change));
      return lines.length > 0 ? [[title, ...lines].join("\n")] : [];
    };
    const text = [
      `${subject}.`,
      ...part("What you lose:", ["lost"]),
      ...part("What you keep, with limits:", ["narrowed", "altered"]),
      ...part("What you gain:", ["gained", "widened"]),
      `When: ${when}`,
      `Why: ${why}`,
    ].join("\n\n");
    return { subject, text, members: story.membersOf(cohort) };
  });
}
