import { explainAccess } from "@rolegrid/shared/access/explain";
import { describeAccess, describeOrigin } from "@rolegrid/shared/access/sentences";
import { cellOf, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Definitions, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { isError, type Violation } from "@rolegrid/shared/rules/violation";
import clsx from "clsx";
import { TriangleAlert } from "lucide-react";
import { memo, type ReactNode } from "react";
import { AccessMark } from "~/ui/access-mark";
import { Badge } from "~/ui/badge";
import { type CellLayout, cellAttributes } from "./cell-layout";

interface LabelProps extends CellLayout {
  resource: Resource;
  scopeName?: string;
  isChanged: boolean;
  /** Set while the name is being edited. It is called with the new name, or undefined to cancel. */
  onRenamed?(name: string | undefined): void;
}

export const ResourceLabel = memo(({ resource, scopeName, isChanged, onRenamed, ...layout }: LabelProps): ReactNode => {
  const name = nameOf(resource);
  const detail = [resource.method, resource.path ?? resource.key].filter(Boolean).join(" ");
  return (
    <div
      role="rowheader"
      title={[name, resource.description].filter(Boolean).join("\n")}
      {...cellAttributes(layout, isChanged && "is-changed")}
    >
      {onRenamed ? (
        <input
          aria-label="Resource name"
          ref={(input) => void (input !== document.activeElement && input?.select())}
          defaultValue={name}
          onBlur={({ target }) => onRenamed(target.value.trim())}
          onKeyDown={({ key, currentTarget }) => {
            if (key === "Escape") currentTarget.value = name;
            if (key === "Enter" || key === "Escape") currentTarget.closest<HTMLElement>("[role=grid]")?.focus();
          }}
          className="-ml-1.5 h-6 w-full select-text rounded bg-surface px-1.5 outline-none"
        />
      ) : (
        <>
          <span className="truncate">{name}</span>
          <code className="min-w-0 flex-1 basis-0 truncate text-muted">{detail !== name && detail}</code>
          {(resource.risk === "high" || resource.risk === "critical") && <Badge tone="deny">{resource.risk}</Badge>}
          {scopeName && (
            <span className="flex min-w-10 max-w-[35%] shrink-100" title={`Scope: ${scopeName}`}>
              <Badge>
                <span className="sr-only">per </span>
                {scopeName}
              </Badge>
            </span>
          )}
        </>
      )}
    </div>
  );
});

interface CellProps extends CellLayout {
  definitions: Definitions;
  resource: Resource;
  role: Role;
  isChanged: boolean;
  violations?: readonly Violation[];
  isUnused: boolean;
}

export const AccessCell = memo(
  ({ definitions, resource, role, isChanged, violations = [], isUnused, ...layout }: CellProps): ReactNode => {
    const explanation = explainAccess(definitions, role.key, resource);
    const ariaLabelParts = [
      nameOf(role),
      nameOf(resource),
      describeAccess(definitions, explanation.access),
      describeOrigin(definitions, explanation),
      isChanged && "changed in this draft",
      ...violations.map(({ rule }) => `breaks the rule ${nameOf(rule)}`),
      isUnused && "unused",
    ];
    return (
      <div
        role="gridcell"
        aria-label={ariaLabelParts.filter(Boolean).join(", ")}
        {...cellAttributes(
          layout,
          clsx(isChanged && "is-changed", violations.length > 0 && "is-flagged", isUnused && "is-unused"),
        )}
      >
        {violations.length > 0 && (
          <TriangleAlert
            size={14}
            aria-hidden
            className={clsx(
              "absolute left-1",
              violations.some(({ rule }) => isError(rule)) ? "fill-deny-soft text-deny" : "fill-maybe-soft text-maybe",
            )}
          />
        )}
        <span data-mark aria-hidden>
          <AccessMark matrix={definitions} access={explanation.access} bare={!cellOf(resource, role.key)} />
        </span>
      </div>
    );
  },
);
