import type { Access } from "../access/access";
import { conditionNames } from "../access/sentences";
import { ensure } from "../collections";
import { type AccessChange, loses } from "../compare/change";
import { findByKey, nameOf } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import type { Member } from "../members/member";
import type { ChangeAnalysis } from "./change-analysis";

/** One text for everyone with exactly the same changes. It names no other person. */
export interface Notice {
  subject: string;
  text: string;
  members: Member[];
}

const limitsOf = (matrix: Matrix, access: Access): string | undefined =>
  typeof access === "string" ? undefined : conditionNames(matrix, access);

function lineOf({ before, after }: ChangeAnalysis, change: AccessChange): string {
  const { resource: key } = change;
  const name = nameOf(findByKey(after.resources, key) ?? findByKey(before.resources, key) ?? { key });
  const limits = limitsOf(after, change.after);
  if (change.change === "altered" && limits === limitsOf(before, change.before))
    return `- ${name} (${limits} has a new meaning)`;
  return limits ? `- ${name} (only: ${limits})` : `- ${name}`;
}

/**
 * Yields a notice for each cohort that loses access, largest first. They are generated lazily, because together they
 * can take gigabytes.
 */
export function* noticesOf(analysis: ChangeAnalysis, { when, why }: { when: string; why: string }): Generator<Notice> {
  const subject = `Your access to ${analysis.after.name} is changing`;
  const knownLines = new Map<AccessChange, string>();
  for (const cohort of analysis.cohorts()) {
    if (!cohort.changes.some(({ change }) => loses(change))) continue;
    const part = (title: string, kinds: AccessChange["change"][]): string[] => {
      const lines = cohort.changes
        .filter(({ change }) => kinds.includes(change))
        .map((change) => ensure(knownLines, change, () => lineOf(analysis, change)));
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
    yield { subject, text, members: analysis.membersOf(cohort) };
  }
}
