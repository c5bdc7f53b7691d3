import type { ReactNode } from "react";
import { SelectField } from "~/ui/field";
import { useWorkspace } from "./workspace";

interface Props {
  label: string;
  value: number | undefined;
  onChange(version: number | undefined): void;
  /** The label of an extra option that selects no version. */
  none?: string;
  className?: string;
}

export function VersionSelect({ value, onChange, none, ...field }: Props): ReactNode {
  const newest = useWorkspace().overview.newest.number;
  return (
    <SelectField {...field} value={value ?? ""} onChange={({ target }) => onChange(Number(target.value) || undefined)}>
      {none && <option value="">{none}</option>}
      {Array.from({ length: newest }, (_, age) => newest - age).map((number) => (
        <option key={number} value={number}>
          v{number}
          {number === newest && " (newest)"}
        </option>
      ))}
    </SelectField>
  );
}
