import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ChecklistFilter } from "~/components/checklist-filter";
import { accessReviewsQuery } from "~/lib/access-reviews";
import { useWorkspace } from "~/lib/workspace";

export function ReviewerChecklist(props: { chosen: string[]; onChange(ids: string[]): void }): ReactNode {
  const accounts = useQuery(accessReviewsQuery(useWorkspace().slug)).data?.possibleReviewers ?? [];
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 font-semibold text-muted text-sm">Reviewers</legend>
      <ChecklistFilter noun="accounts" items={accounts.map(({ id, name }) => ({ key: id, name }))} {...props} />
    </fieldset>
  );
}
