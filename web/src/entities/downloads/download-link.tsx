import type { ReactNode } from "react";
import { useAction } from "~/lib/use-action";
import { saveReply } from "./download";
import { fetchDownload } from "./queries";

/**
 * Downloads a file from the server. An error is shown in a toast, whereas a plain link would save the error as the
 * file.
 */
export function DownloadLink({ request, children }: { request(): Promise<Response>; children: ReactNode }): ReactNode {
  const action = useAction();
  return (
    <button
      type="button"
      className="link self-start text-left"
      aria-busy={action.isPending}
      onClick={() => action.isPending || action.mutate(() => fetchDownload(request).then(saveReply))}
    >
      {children}
      {action.isPending && " (downloading…)"}
    </button>
  );
}
