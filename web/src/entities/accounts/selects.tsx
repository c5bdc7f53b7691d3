import { capitalise } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import type { ComponentProps, ReactNode } from "react";
import { matricesQuery } from "~/entities/matrices/queries";
import { SelectField } from "~/ui/field";

export const ROLES = ["viewer", "editor", "approver", "admin"] as const;

export const ROLE_HINT =
  "Viewers read. Editors also edit and publish. Approvers also approve and deploy. Admins also manage.";

type SelectProps = ComponentProps<typeof SelectField>;

/** With `none`, the first option is "no role", and `none` is its label. */
export function RoleSelect({ none, ...props }: SelectProps & { none?: string }): ReactNode {
  return (
    <SelectField {...props}>
      {none && <option value="">{none}</option>}
      {ROLES.map((role) => (
        <option key={role} value={role}>
          {capitalise(role)}
        </option>
      ))}
    </SelectField>
  );
}

export function MatrixSelect(props: SelectProps): ReactNode {
  const listed: { slug: string; name: string }[] = useQuery(matricesQuery).data ?? [];
  // A new matrix may not be listed yet. Without an option for it, the select would show "Every matrix"
  // and grant too much.
  const slug = props.defaultValue?.toString();
  const matrices = slug && !listed.some((matrix) => matrix.slug === slug) ? [...listed, { slug, name: slug }] : listed;
  return (
    <SelectField {...props}>
      <option value="">Every matrix</option>
      {matrices.map((matrix) => (
        <option key={matrix.slug} value={matrix.slug}>
          {matrix.name}
        </option>
      ))}
    </SelectField>
  );
}

export function useMatrixName(): (slug: string | null) => string {
  const matrices = useQuery(matricesQuery).data;
  return (slug) => (slug === null ? "Every matrix" : (matrices?.find((matrix) => matrix.slug === slug)?.name ?? slug));
}

export function DaysSelect({ choices, ...props }: SelectProps & { choices: number[] }): ReactNode {
  return (
    <SelectField {...props}>
      {choices.map((days) => (
        <option key={days} value={days}>
          {days === 1 ? "1 day" : `${days} days`}
        </option>
      ))}
    </SelectField>
  );
}
