import type { ReactNode } from "react";

export function PanelTitle({ detail, children }: { detail?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <header>
      <h2 className="font-semibold text-[0.9375rem]">{children}</h2>
      <p className="mt-0.5 text-muted text-sm">{detail}</p>
    </header>
  );
}
