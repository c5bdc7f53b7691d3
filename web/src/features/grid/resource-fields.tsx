import { unique } from "@rolegrid/shared/collections";
import { KINDS, type Kind } from "@rolegrid/shared/matrix/schema";
import { capitalise } from "@rolegrid/shared/text/words";
import { type ReactNode, useMemo } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { oneOf } from "~/lib/use-params";
import { SelectField } from "~/ui/field";

export const GROUP_LIST_ID = "group-names";
export const PATH_HINT = "Matched whole. [id] is one segment; [...rest] is all that lies below.";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

export const hasPath = (kind: Kind): boolean => kind === "page" || kind === "api";

/** Suggestions for any input whose `list` is `GROUP_LIST_ID`. */
export function GroupNames(): ReactNode {
  const { resources } = useWorkspace().matrix;
  const names = useMemo(
    () =>
      unique(resources.map(({ group }) => group))
        .filter(Boolean)
        .slice(0, 500),
    [resources],
  );
  return (
    <datalist id={GROUP_LIST_ID}>
      {names.map((name) => (
        <option key={name} value={name} />
      ))}
    </datalist>
  );
}

export function KindField({ value, onChange }: { value: Kind; onChange(kind: Kind): void }): ReactNode {
  return (
    <SelectField label="Kind" value={value} onChange={({ target }) => onChange(oneOf(KINDS, target.value) ?? value)}>
      {KINDS.map((kind) => (
        <option key={kind} value={kind}>
          {kind === "api" ? "API" : capitalise(kind)}
        </option>
      ))}
    </SelectField>
  );
}

export function MethodField({ value, onChange }: { value: string; onChange(method: string): void }): ReactNode {
  return (
    <SelectField label="Method" value={value} onChange={({ target }) => onChange(target.value)}>
      {unique([...METHODS, value]).map((method) => (
        <option key={method} value={method}>
          {method || "Not given"}
        </option>
      ))}
    </SelectField>
  );
}
