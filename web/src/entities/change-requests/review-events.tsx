import { useMutation } from "@tanstack/react-query";
import { Check, CircleSlash, Eye, type LucideIcon, MessageSquare, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ReviewEvent } from "~/entities/api/client";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { Badge } from "~/ui/badge";
import { Button } from "~/ui/button";
import { TextAreaField } from "~/ui/field";
import { ErrorNotice } from "~/ui/states";
import { addComment } from "./queries";

const KINDS: Record<ReviewEvent["kind"], { icon: LucideIcon; verb: string }> = {
  comment: { icon: MessageSquare, verb: "commented" },
  request: { icon: Eye, verb: "requested a review" },
  approve: { icon: Check, verb: "approved" },
  "request-changes": { icon: CircleSlash, verb: "requested changes" },
  withdraw: { icon: Undo2, verb: "withdrew the request" },
};

/** One line of a discussion. `children` go after the verb, as in "Ana commented on Admin · Billing". */
export function ReviewEventLine({
  reviewEvent,
  children,
}: {
  reviewEvent: ReviewEvent;
  children?: ReactNode;
}): ReactNode {
  const { icon: Icon, verb } = KINDS[reviewEvent.kind];
  return (
    <li className="flex gap-2.5">
      <Icon size={15} aria-hidden className="mt-[3px] shrink-0 text-muted" />
      <div className="min-w-0 flex-1">
        <p>
          <strong className="font-semibold">{reviewEvent.authorName}</strong> {verb} {children}{" "}
          <span className="whitespace-nowrap text-muted text-sm">{formatTime(reviewEvent.createdAt)}</span>{" "}
          {reviewEvent.isVoid && <Badge>no longer counts</Badge>}
          {reviewEvent.isOutdated && <Badge>outdated</Badge>}
        </p>
        {reviewEvent.text && <p className="mt-0.5 whitespace-pre-line">{reviewEvent.text}</p>}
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
  cell?: ReviewEvent["cell"];
  children?: ReactNode;
}): ReactNode {
  const { slug, draftStore, may } = useWorkspace();
  const [text, setText] = useState("");
  const send = useMutation({
    mutationFn: () => addComment(slug, draftStore.id, { text, cell: cell ?? undefined }),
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
