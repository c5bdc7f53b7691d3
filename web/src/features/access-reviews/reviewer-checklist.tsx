import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ChecklistFilter } from "~/components/checklist-filter";
import { Fieldset } from "~/components/field";
import { accessReviewsQuery } from "~/lib/access-reviews";
import { useWorkspace } from "~/lib/workspace";

export function ReviewerChecklist(props: { chosen: string[]; onChange(ids: string[]): void }): ReactNode {
  const accounts = useQuery(accessReviewsQuery(useWorkspace().slug)).data?.possibleReviewers ?? [];
  return (
    <Fieldset legend="Reviewers">
      <ChecklistFilter noun="accounts" items={accounts.map(({ id, name }) => ({ key: id, name }))} {...props} />
    </Fieldset>
  );
}
