import type { ComponentProps, ReactNode } from "react";
import { ChecklistFilter } from "./checklist-filter";

export function RoleChecklist({
  legend,
  ...list
}: { legend: string } & Omit<ComponentProps<typeof ChecklistFilter>, "noun">): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 font-semibold text-muted text-sm">{legend}</legend>
      <ChecklistFilter noun="roles" {...list} />
    </fieldset>
  );
}
