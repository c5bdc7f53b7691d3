import type { Risk } from "@rolegrid/shared/matrix/schema";
import clsx from "clsx";
import type { ReactNode } from "react";

const TONES = {
  plain: "bg-fill text-muted",
  accent: "bg-accent-soft text-accent",
  urgent: "bg-accent text-on-accent",
  allow: "bg-allow-soft text-allow",
  maybe: "bg-maybe-soft text-maybe",
  deny: "bg-deny-soft text-deny",
};

export function Badge({ tone = "plain", children }: { tone?: keyof typeof TONES; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        "inline-block max-w-full shrink-0 truncate align-middle rounded-full px-2 py-0.5 font-medium text-xs",
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}

const RISK_TONES = { minimal: "plain", low: "plain", medium: "maybe", high: "deny", critical: "deny" } as const;

export function RiskBadge({ risk }: { risk: Risk | undefined }): ReactNode {
  return risk && <Badge tone={RISK_TONES[risk]}>{risk} risk</Badge>;
}
