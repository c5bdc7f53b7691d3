import { formatNumber } from "@rolegrid/shared/text/words";
import { Copy, Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button, buttonClass } from "~/components/button";
import { copyText } from "~/lib/clipboard";

const MOST_SHOWN = 100_000;

export function FilePreview({ name, text, url }: { name: string; text: string; url: string }): ReactNode {
  return (
    <section aria-label="Preview" className="card flex min-h-80 flex-1 basis-0 flex-col overflow-hidden">
      <div className="flex flex-wrap items-center gap-2 border-b bg-sunken px-3 py-2">
        <p className="min-w-0 flex-1 truncate">
          <code className="font-semibold text-sm!">{name}</code>{" "}
          <span className="text-muted text-sm">
            {formatNumber(Math.ceil(text.length / 1000))} kB
            {text.length > MOST_SHOWN && " · only its start is shown here"}
          </span>
        </p>
        <Button icon={Copy} onClick={() => copyText(text, name)}>
          Copy
        </Button>
        <a href={url} download={name} className={buttonClass("primary")}>
          <Download size={15} aria-hidden /> Download
        </a>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <pre tabIndex={0} className="flex-1 overflow-auto p-3 font-mono text-xs leading-relaxed -outline-offset-2!">
        {text.slice(0, MOST_SHOWN)}
      </pre>
    </section>
  );
}
