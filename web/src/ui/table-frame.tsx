import type { ReactNode } from "react";

interface Props {
  label: string;
  headings: readonly ReactNode[];
  /** The rows. */
  children: ReactNode;
}

/** A plain table that scrolls sideways when it must. */
export function TableFrame({ label, headings, children }: Props): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <div tabIndex={0} className="card relative shrink-0 overflow-x-auto">
      <table aria-label={label} className="data-table">
        <thead>
          <tr>
            {[...headings.entries()].map(([position, heading]) => (
              <th key={position} scope="col" className="max-w-56">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
