import type { ComponentProps, ReactNode } from "react";
import { ChecklistFilter } from "./checklist-filter";
import { Fieldset } from "./field";

export function RoleChecklist({
  legend,
  ...list
}: { legend: string } & Omit<ComponentProps<typeof ChecklistFilter>, "noun">): ReactNode {
  return (
    <Fieldset legend={legend}>
      <ChecklistFilter noun="roles" {...list} />
    </Fieldset>
  );
}
