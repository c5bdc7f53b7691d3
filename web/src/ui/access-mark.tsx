import { type Access, levelOf } from "@rolegrid/shared/access/access";
import { conditionNames, describeAccess } from "@rolegrid/shared/access/sentences";

import type { Definitions } from "@rolegrid/shared/matrix/schema";
import clsx from "clsx";
import { ArrowRight, Check, Lock, X } from "lucide-react";
import type { ReactNode } from "react";

const COLOURS = {
  allow: { bare: "text-allow", filled: "bg-allow-soft text-allow" },
  conditional: { bare: "text-maybe", filled: "bg-maybe-soft text-maybe" },
  deny: { bare: "text-muted", filled: "bg-deny-soft text-deny" },
};

interface Props {
  matrix: Definitions;
  access: Access;
  /** Draws no background, which shows that the access is inherited and not set on the role. */
  bare?: boolean;
  className?: string;
}

export function AccessMark({ matrix, access, bare = false, className }: Props): ReactNode {
  const words = describeAccess(matrix, access);
  return (
    <span
      role="img"
      aria-label={words}
      title={typeof access === "string" ? undefined : words}
      className={clsx(
        "inline-flex h-6 min-w-16 max-w-full items-center justify-center gap-1 rounded-md px-1.5 align-middle font-medium text-sm",
        COLOURS[levelOf(access)][bare ? "bare" : "filled"],
        className,
      )}
    >
      {access === "allow" && <Check size={14} strokeWidth={2.5} aria-hidden />}
      {access === "deny" &&
        (bare ? (
          <span className="size-[3px] rounded-full bg-muted/70" />
        ) : (
          <X size={14} strokeWidth={2.5} aria-hidden />
        ))}
      {typeof access !== "string" && (
        <>
          <Lock size={12} strokeWidth={2.25} aria-hidden className="shrink-0" />
          <span className="truncate">{conditionNames(matrix, access)}</span>
        </>
      )}
    </span>
  );
}

interface ChangeProps {
  /** Each side's condition names come from its own matrix. */
  matrices: { before: Definitions; after: Definitions };
  change: { before: Access; after: Access };
}

export function AccessChangeMarks({ matrices, change }: ChangeProps): ReactNode {
  return (
    <span className="inline-flex max-w-full items-center gap-1.5 align-middle">
      <AccessMark matrix={matrices.before} access={change.before} className="max-w-44!" />
      <ArrowRight size={14} role="img" aria-label="becomes" className="shrink-0 text-muted" />
      <AccessMark matrix={matrices.after} access={change.after} className="max-w-44!" />
    </span>
  );
}
