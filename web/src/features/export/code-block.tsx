import clsx from "clsx";
import type { ReactNode } from "react";

const LOOK = "overflow-auto p-3 font-mono text-xs leading-relaxed -outline-offset-2!";

export function CodeBlock({ text, className }: { text: string; className: string }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <pre tabIndex={0} className={clsx(LOOK, className)}>
      {text}
    </pre>
  );
}
