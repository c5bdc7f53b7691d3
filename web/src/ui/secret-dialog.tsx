import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { copyText } from "~/lib/clipboard";
import { Button } from "./button";
import { Dialog } from "./dialog";

interface Props {
  /** Such as "Invitation link". */
  title: string;
  secret: string;
  onClose(): void;
  children: ReactNode;
}

export function SecretDialog({ title, secret, onClose, children }: Props): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <p className="text-muted">{children} This is shown only once.</p>
      <output
        aria-label={title}
        className="select-all whitespace-pre-line break-all rounded-lg bg-fill p-3 font-mono text-sm"
      >
        {secret}
      </output>
      <div className="flex justify-end gap-2">
        <Button icon={Copy} onClick={() => copyText(secret, `the ${title.toLowerCase()}`)}>
          Copy
        </Button>
        <Button tone="primary" onClick={onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
