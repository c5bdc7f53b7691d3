import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useWorkspace } from "~/entities/workspace/workspace";
import { copyText } from "~/lib/clipboard";
import { IconButton } from "~/ui/button";

const quoted = (word: string): string => (/^[\w@,./:=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

interface Props {
  /** Each command's arguments, without `--server`. */
  commands: string[][];
  /** The scope that the API token needs. */
  scope?: "read" | "edit";
  /** A sentence that says what the commands do. */
  children: ReactNode;
}

/** Commands against this server, ready to paste into a shell. */
export function PipelineCommands({ commands, scope = "read", children }: Props): ReactNode {
  const { href } = useWorkspace();
  const text = commands
    .map((words) => ["rolegrid", ...words, "--server", location.origin].map(quoted).join(" "))
    .join("\n");
  return (
    <div className="flex flex-col gap-2">
      <p className="text-muted">
        {children} Put an{" "}
        <Link className="link" to={href("settings", { tab: "tokens" })}>
          API token
        </Link>{" "}
        that may {scope} in <code>ROLEGRID_TOKEN</code>.
      </p>
      <div className="flex items-start rounded-lg bg-sunken">
        <pre className="wrap-anywhere flex-1 whitespace-pre-wrap p-3 font-mono text-xs leading-relaxed">{text}</pre>
        <IconButton
          label="Copy the commands"
          icon={Copy}
          className="m-1.5"
          onClick={() => copyText(text, "the commands")}
        />
      </div>
    </div>
  );
}
