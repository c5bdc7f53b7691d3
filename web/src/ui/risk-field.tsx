import { RISKS, type Risk } from "@rolegrid/shared/matrix/schema";
import { capitalise } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { oneOf } from "~/lib/use-params";
import { SelectField } from "./field";

export function RiskField({
  value,
  onChange,
}: {
  value: Risk | undefined;
  onChange(risk: Risk | null): void;
}): ReactNode {
  return (
    <SelectField
      label="Risk"
      value={value ?? ""}
      onChange={({ target }) => onChange(oneOf(RISKS, target.value) ?? null)}
    >
      <option value="">Not rated</option>
      {RISKS.map((risk) => (
        <option key={risk} value={risk}>
          {capitalise(risk)}
        </option>
      ))}
    </SelectField>
  );
}
