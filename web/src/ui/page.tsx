import clsx from "clsx";
import type { ReactNode } from "react";

interface PageProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  /** Beside the page on a wide screen, below it on a phone. */
  aside?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

/** The layout of every screen but the grid. It is centred, unless an ancestor has `data-beside-nav`. */
export function Page({ title, lead, actions, aside, wide, children }: PageProps): ReactNode {
  return (
    <div className="relative flex min-h-0 min-w-0 flex-1 flex-col overflow-y-auto lg:flex-row lg:overflow-hidden">
      <title>{`${title} · Rolegrid`}</title>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <div tabIndex={0} className="relative min-w-0 flex-1 -outline-offset-2! lg:overflow-y-auto">
        <div
          className={clsx(
            "mx-auto flex min-h-full flex-col gap-6 p-4 in-data-beside-nav:mx-0 md:px-7 md:py-6",
            !wide && "max-w-5xl",
          )}
        >
          <header className="flex flex-wrap items-start justify-between gap-3">
            <div className="min-w-0 flex-1 basis-60">
              <h1 className="font-bold text-xl">{title}</h1>
              {lead && <p className="mt-0.5 text-muted">{lead}</p>}
            </div>
            {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
          </header>
          {children}
        </div>
      </div>
      {aside && (
        <aside className="relative flex shrink-0 flex-col gap-5 border-t p-4 max-lg:pb-24 lg:w-72 lg:overflow-y-auto lg:border-t-0 lg:border-l">
          {aside}
        </aside>
      )}
    </div>
  );
}

export function Section({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col gap-2.5">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="heading">{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

/** A part of a side panel. */
export function PanelSection({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-1.5">
      <h3 className="font-semibold text-muted text-sm">{title}</h3>
      {children}
    </section>
  );
}
