import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { accessReviewsQuery } from "~/entities/access-reviews/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { ChecklistFilter } from "~/ui/checklist-filter";
import { Fieldset } from "~/ui/field";

export function ReviewerChecklist(props: { chosen: string[]; onChange(ids: string[]): void }): ReactNode {
  const accounts = useQuery(accessReviewsQuery(useWorkspace().slug)).data?.possibleReviewers ?? [];
  return (
    <Fieldset legend="Reviewers">
      <ChecklistFilter noun="accounts" items={accounts.map(({ id, name }) => ({ key: id, name }))} {...props} />
    </Fieldset>
  );
}
