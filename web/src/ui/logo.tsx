import type { ReactNode } from "react";

export function Logo({ className }: { className: string }): ReactNode {
  return (
    <svg aria-hidden="true" viewBox="0 0 20 20" fill="#4655dd" className={className}>
      <rect width="9" height="9" rx="2.5" />
      <rect x="11" width="9" height="9" rx="2.5" opacity=".35" />
      <rect y="11" width="9" height="9" rx="2.5" />
      <rect x="11" y="11" width="9" height="9" rx="2.5" />
    </svg>
  );
}
