import { useMutation } from "@tanstack/react-query";
import { Check, CircleSlash, Eye, type LucideIcon, MessageSquare, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { draftApi, type Remark } from "~/lib/api";
import { formatTime } from "~/lib/format";
import { change } from "~/lib/live";
import { useWorkspace } from "~/lib/workspace";
import { Badge } from "./badge";
import { Button } from "./button";
import { TextAreaField } from "./field";
import { ErrorNotice } from "./states";

const KINDS: Record<Remark["kind"], { icon: LucideIcon; did: string }> = {
  comment: { icon: MessageSquare, did: "commented" },
  request: { icon: Eye, did: "requested a review" },
  approve: { icon: Check, did: "approved" },
  "request-changes": { icon: CircleSlash, did: "requested changes" },
  withdraw: { icon: Undo2, did: "withdrew the request" },
};

/** `children` follow the verb, such as the cell that a comment is on. */
export function RemarkLine({ remark, children }: { remark: Remark; children?: ReactNode }): ReactNode {
  const { icon: Icon, did } = KINDS[remark.kind];
  return (
    <li className="flex gap-2.5">
      <Icon size={15} aria-hidden className="mt-[3px] shrink-0 text-muted" />
      <div className="min-w-0 flex-1">
        <p>
          <strong className="font-semibold">{remark.authorName}</strong> {did} {children}{" "}
          <span className="whitespace-nowrap text-muted text-sm">{formatTime(remark.createdAt)}</span>{" "}
          {remark.isVoid && <Badge>no longer counts</Badge>}
          {remark.isOutdated && <Badge>outdated</Badge>}
        </p>
        {remark.text && <p className="mt-0.5 whitespace-pre-line">{remark.text}</p>}
      </div>
    </li>
  );
}

export function CommentForm({
  label,
  cell,
  children,
}: {
  label: string;
  cell?: Remark["cell"];
  children?: ReactNode;
}): ReactNode {
  const { slug, draftStore, may } = useWorkspace();
  const [text, setText] = useState("");
  const send = useMutation({
    mutationFn: () =>
      change(draftApi.comments.$post({ param: { slug, id: draftStore.id }, json: { text, cell: cell ?? undefined } })),
    onSuccess: () => setText(""),
  });
  if (!may("change:comment")) return null;
  return (
    <form
      className="flex flex-col gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        send.mutate();
      }}
    >
      <TextAreaField label={label} rows={2} value={text} onChange={({ target }) => setText(target.value)} />
      <ErrorNotice error={send.error} />
      <div className="flex flex-wrap items-center justify-end gap-2">
        {children}
        <Button type="submit" disabled={text.trim() === "" || send.isPending}>
          Comment
        </Button>
      </div>
    </form>
  );
}
